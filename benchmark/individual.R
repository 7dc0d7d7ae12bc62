# The fit of individual.yaml, from good starting values and without profile limits.
library(nlme)
bands <- read.csv("target/benchmark/bands.csv")
bands$l <- bands$length * bands$at / bands$radius
fit <- nlme(l ~ exp(a) * (1 - exp(-exp(b) * (band - t0))),
  data = bands, fixed = a + b + t0 ~ 1, random = a + b ~ 1 | fish,
  start = c(log(100), log(0.25), -0.5), method = "ML"
)
print(c(exp(fixef(fit)[1:2]), fixef(fit)[3]))
print(VarCorr(fit))
