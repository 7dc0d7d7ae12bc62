# The fits of benchmark/corrected/, one a run, with standard errors but no profile limits.
# They start from the truth, which annulus is not told.
job <- commandArgs(TRUE)[1]
measured <- read.csv("target/benchmark/corrected.csv")
fish <- measured[!is.na(measured$first), ]
curve <- function(p, age) p[1] * (1 - exp(-p[2] * (age - p[3])))
truth <- c(linf = 100, k = 0.2, t0 = -1)

# Each way of sampling gives the chance of a length, and its mean over normal lengths.
gillnet <- list(
  chance = function(l) exp(-(l - 60)^2 / (2 * 14^2)),
  share = function(mu, s) 14 / sqrt(14^2 + s^2) * exp(-(mu - 60)^2 / (2 * (14^2 + s^2))))
longline <- list(chance = function(l) plogis(log(19) * (l - 50) / 15))
longline$share <- Vectorize(function(mu, s)
  integrate(function(z) longline$chance(mu + s * z) * dnorm(z), -8, 8, rel.tol = 1e-10)$value)
limit <- list(chance = function(l) 1, share = function(mu, s) pnorm(50, mu, s, lower.tail = FALSE))
fair <- list(chance = function(l) 1, share = function(mu, s) rep(1, length(mu)))
classes <- function() {
  edges <- c(-Inf, seq(0, 200, 5), Inf)
  counts <- function(l) tabulate(findInterval(l, edges), length(edges) - 1)
  aged <- ifelse(counts(measured$length) > 0, counts(fish$length) / counts(measured$length), 1)
  list(chance = function(l) aged[findInterval(l, edges)],
       share = Vectorize(function(mu, s) sum(aged * diff(pnorm(edges, mu, s)))))
}

selected <- function(sampling, linear = FALSE, data = fish, hessian = TRUE) {
  ages <- sort(unique(data$first))
  at <- match(data$first, ages)
  constant <- sum(log(sampling$chance(data$length)))
  ends <- range(data$length)
  deviance <- function(p) {
    mu <- curve(p, ages)
    s <- if (linear) p[4] + (p[5] - p[4]) * (mu - ends[1]) / diff(ends) else rep(p[4], length(mu))
    -constant - sum(dnorm(data$length, mu[at], s[at], log = TRUE) - log(sampling$share(mu, s))[at])
  }
  start <- c(truth, if (linear) c(3, 8) else 6)
  fit <- nlminb(start, deviance, scale = 1 / abs(start), lower = c(1, 0.01, -10, 0.1, 0.1)[seq_along(start)])
  if (!hessian) return(fit$par)
  information <- optimHess(fit$par, deviance, control = list(ndeps = 1e-4 * abs(start)))
  list(estimate = fit$par, se = sqrt(diag(solve(information))), log_likelihood = -fit$objective)
}

# EM over the true ages. It gives no standard errors.
misread <- function() {
  ages <- 0:(max(fish$first, fish$second) + 3)
  reading <- function(cv) outer(ages, ages, function(read, age) {
    s <- cv * pmax(age, 1)
    pmax(1e-300, pnorm(read + 0.5, age, s) - ifelse(read == 0, 0, pnorm(read - 0.5, age, s)))
  })
  p <- truth; sigma <- 6; cv <- 0.2; shares <- rep(1 / length(ages), length(ages)); last <- -Inf
  repeat {
    chance <- reading(cv)
    joint <- chance[fish$first + 1, ] * chance[fish$second + 1, ] *
      dnorm(outer(fish$length, curve(p, ages), "-"), 0, sigma) * rep(shares, each = nrow(fish))
    height <- sum(log(rowSums(joint)))
    if (height - last < 1e-5) break
    last <- height
    weight <- joint / rowSums(joint)
    counts <- colSums(weight)
    shares <- counts / nrow(fish)
    means <- colSums(weight * fish$length) / pmax(counts, 1e-300)
    p <- nlminb(p, function(q) sum(counts * (means - curve(q, ages))^2), scale = 1 / abs(truth))$par
    sigma <- sqrt(sum(weight * outer(fish$length, curve(p, ages), "-")^2) / nrow(fish))
    reads <- rowsum(rbind(weight, weight), c(fish$first, fish$second))
    rows <- as.integer(rownames(reads)) + 1
    cv <- optimize(function(x) -sum(reads * log(reading(x)[rows, ])), c(0.01, 1), tol = 1e-7)$minimum
  }
  list(estimate = c(p, sigma = sigma, cv = 100 * cv), log_likelihood = height)
}

seasonal <- function() {
  swing <- function(t, c, k, ts) c * k * sin(2 * pi * (t - ts)) / (2 * pi)
  coef(summary(nls(
    length ~ linf * (1 - exp(-k * (first - t0) - swing(first, c, k, ts) + swing(t0, c, k, ts))),
    fish, list(linf = 100, k = 0.6, t0 = -1, c = 0.8, ts = 0.3))))
}

distinct_ages <- function() {
  model <- length ~ linf * (1 - exp(-k * (first - t0)))
  fit <- nls(model, fish, as.list(truth))
  centred <- resid(fit) - mean(resid(fit))
  replicate(2000, {
    fish$length <- fitted(fit) + sample(centred, replace = TRUE)
    coef(nls(model, fish, as.list(coef(fit))))
  })
}

limits <- function(refits) apply(refits, 1, quantile, c(0.025, 0.975))
set.seed(1)
print(switch(job,
  "spread" = selected(fair, linear = TRUE),
  "min-length" = selected(limit),
  "gillnet" = selected(gillnet),
  "longline" = selected(longline),
  "stratified" = selected(classes()),
  "reads" = misread(),
  "seasonal" = seasonal(),
  "spread-longline" = selected(longline, linear = TRUE),
  "gillnet-bootstrap" = limits(replicate(1000,
    selected(gillnet, data = fish[sample(nrow(fish), replace = TRUE), ], hessian = FALSE))),
  "distinct-ages" = limits(distinct_ages())), digits = 8)
