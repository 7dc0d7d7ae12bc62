# Writes simulated-animals.csv, and nls-reference.csv with R's own fits to it.
library(minpack.lm)
set.seed(20)
sex <- rep(c("F", "M", ""), c(70, 50, 5))
age <- floor(15 * rbeta(length(sex), 1, 1.4))
linf <- ifelse(sex == "M", 170, 210)
k <- ifelse(sex == "M", 0.24, 0.17)
dip <- 1 - 0.2 / ((age - 5)^2 + 1)
len <- round(linf * (1 - exp(-k * dip * (age + 1.6))) * exp(rnorm(length(sex), 0, 0.04)), 1)
animals <- data.frame(sex, age, len)
write.csv(animals, "simulated-animals.csv", row.names = FALSE, quote = FALSE)

females <- animals[sex == "F", ]
tau1 <- min(females$age)
tau2 <- max(females$age)
usual <- list(linf = 200, k = 0.2, t0 = -1)
models <- list(
  vb = list(quote(linf * (1 - exp(-k * (age - t0)))), usual),
  vb_l0 = list(quote(linf - (linf - l0) * exp(-k * age)), list(linf = 200, k = 0.2, l0 = 50)),
  born = list(quote(linf - (linf - 48) * exp(-k * age)), usual[1:2]),
  gompertz = list(quote(linf * exp(-exp(-k * (age - t0)))), usual),
  logistic = list(quote(linf / (1 + exp(-k * (age - t0)))), usual),
  richards = list(quote(linf * (1 - b * exp(-k * (age - t0)))^(1 / b)), c(usual, b = 0.9)),
  schnute = list(
    quote((y1^b + (y2^b - y1^b) * (1 - exp(-a * (age - tau1))) /
      (1 - exp(-a * (tau2 - tau1))))^(1 / b)),
    list(a = 0.2, b = 0.9, y1 = 50, y2 = 190)),
  two_phase = list(
    quote(linf * (1 - exp(-k * (1 - h / ((age - th)^2 + 1)) * (age - t0)))),
    c(usual, h = 0.2, th = 5)))

rows <- "key,value"
say <- function(key, value) rows <<- c(rows, paste0(key, ",", signif(value, 9)))
fit <- function(curve, start, data, logs) {
  formula <- if (logs) bquote(log(len) ~ log(.(curve))) else bquote(len ~ .(curve))
  nlsLM(as.formula(formula), data, start, control = list(ftol = 1e-15, ptol = 1e-15, maxiter = 500))
}

for (error in c("additive", "lognormal")) {
  logs <- error == "lognormal"
  aicc <- at5 <- se5 <- c()
  for (name in names(models)) {
    curve <- models[[name]][[1]]
    f <- fit(curve, models[[name]][[2]], females, logs)
    key <- paste0(error, ".growth.female.", name, ".")
    se <- sqrt(diag(vcov(f)))
    say(paste0(key, names(se)), coef(f))
    say(paste0(key, names(se), ".se"), se)
    say(paste0(key, names(se)[1], ".hi"), coef(f)[1] + qt(0.975, df.residual(f)) * se[1])
    say(paste0(key, "sigma"), sigma(f))
    aic <- AIC(f) + if (logs) 2 * sum(log(females$len)) else 0
    count <- length(se) + 1
    aicc[name] <- aic + 2 * count * (count + 1) / (nrow(females) - count - 1)
    say(paste0(key, c("aic", "aicc")), c(aic, aicc[name]))
    at <- eval(deriv(curve, names(se)), c(as.list(coef(f)), age = 5))
    at5[name] <- at
    se5[name] <- sqrt(attr(at, "gradient") %*% vcov(f) %*% t(attr(at, "gradient")))
    say(paste0(key, c("length_at.5", "length_at.5.se")), c(at5[name], se5[name]))
  }
  weight <- exp((min(aicc) - aicc) / 2) / sum(exp((min(aicc) - aicc) / 2))
  say(paste0(error, ".growth.female.", names(weight), ".weight"), weight)
  # Two forms of one curve have the same AICc, and count once.
  weight[duplicated(round(aicc, 5))] <- 0
  weight <- weight / sum(weight)
  say(paste0(error, ".growth.female.", names(weight)[weight > 0], ".curve_weight"), weight[weight > 0])
  average <- sum(weight * at5)
  say(paste0(error, ".growth.female.average.length_at.5", c("", ".se")),
      c(average, sqrt(sum(weight * (se5^2 + (at5 - average)^2)))))

  sexed <- transform(animals[sex != "", ], male = sex == "M")
  for (name in c("vb", "gompertz")) {
    squares <- function(separate) {
      extra <- paste0(separate, "_male", recycle0 = TRUE)
      swap <- setNames(lapply(separate, function(p) str2lang(sprintf("(%s + male * %s_male)", p, p))), separate)
      curve <- do.call(substitute, list(models[[name]][[1]], swap))
      deviance(fit(curve, c(usual, setNames(as.list(rep(0.01, length(extra))), extra)), sexed, logs))
    }
    for (shared in c(names(usual), "all")) {
      separate <- if (shared == "all") character() else setdiff(names(usual), shared)
      chi2 <- nrow(sexed) * log(squares(separate) / squares(names(usual)))
      df <- 3 - length(separate)
      say(paste0(error, ".growth.lrt.", name, ".", shared, c(".chi2", ".df", ".p")),
          c(chi2, df, pchisq(chi2, df, lower.tail = FALSE)))
    }
  }
}
writeLines(rows, "nls-reference.csv")
