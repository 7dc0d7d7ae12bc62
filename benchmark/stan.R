# The model of stan.yaml in Stan. The last line printed is the sum over the sexes of the seconds
# spent warming up and sampling, and the least effective size of any parameter in either sex.
suppressPackageStartupMessages(library(rstan))
makos <- subset(read.csv("studies/mako-growth/specimens.csv"), age != 28)
code <- "
data { int n; vector[n] age; vector[n] log_length; }
parameters {
  real<lower=100, upper=1500> linf;
  real<lower=0, upper=1> k;
  real<lower=-20, upper=0> t0;
  real<lower=0, upper=1> sigma;
}
model { log_length ~ normal(log(linf) + log1m_exp(-k * (age - t0)), sigma); }"
compiled <- "target/benchmark/stan.rds"
if (!file.exists(compiled)) {
  # Debian's BH package is empty, and leaves Boost where the system keeps it.
  boost <- if (dir.exists(system.file("include", package = "BH"))) NULL else "/usr/include"
  saveRDS(stan_model(model_code = code, boost_lib = boost), compiled)
}
model <- readRDS(compiled)
seconds <- 0
effective <- Inf
for (sex in c("F", "M")) {
  group <- makos[makos$sex == sex, ]
  fit <- suppressWarnings(sampling(
    model, list(n = nrow(group), age = group$age, log_length = log(group$fl_cm)),
    chains = 4, cores = 1, warmup = 1000, iter = 6000, seed = 1, refresh = 0
  ))
  # Chains run one at a time so that none slows another. Two cores would halve their sum at best.
  seconds <- seconds + sum(get_elapsed_time(fit)) / 2
  draws <- as.array(fit, pars = c("linf", "k", "t0", "sigma"))
  print(apply(draws, 3, median))
  effective <- min(effective, apply(draws, 3, ess_bulk), apply(draws, 3, ess_tail))
}
cat(seconds, effective, "\n")
