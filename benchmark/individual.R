# The fit of individual.yaml, from good starting values and without profile limits.
library(nlme)
bands <- read.csv("target/benchmark/bands.csv")
bands$l <- bands$length * bands$at / bands$radius
ordered <- tapply(bands$at, bands$fish, function(radii) all(diff(radii) > 0)) &
  tapply(bands$at <= bands$radius, bands$fish, all)
fit <- nlme(l ~ exp(a) * (1 - exp(-exp(b) * (band - t0))),
  data = bands[ordered[bands$fish], ], fixed = a + b + t0 ~ 1, random = a + b ~ 1 | fish,
  start = c(log(100), log(0.25), -0.5), method = "ML"
)
print(c(exp(fixef(fit)[1:2]), fixef(fit)[3]))
print(VarCorr(fit))
