# Times one job in R's markovchain package: peer.R JOB SIZE FOLDER. The answer is left in peer.bin.
suppressPackageStartupMessages(library(markovchain))

most_runs <- 100
enough_processor_seconds <- 4
arguments <- commandArgs(trailingOnly = TRUE)
size <- as.integer(arguments[2])
path <- function(name) file.path(arguments[3], name)
states <- paste0("s", 0:9)

if (arguments[1] == "simulate") {
  p <- matrix(readBin(path("values.bin"), "double", 100), 10, byrow = TRUE)
  chain <- new("markovchain", states = states, transitionMatrix = p)
  set.seed(1)
  work <- function() rmarkovchain(size, chain, t0 = "s0")
  numbers <- function(run) as.vector(table(factor(run, states))) / size
} else {
  observed <- readLines(path("input.txt"))
  work <- function() markovchainFit(observed)
  numbers <- function(fit) as.vector(t(fit$estimate@transitionMatrix[states, states]))
}

peak_megabytes <- function() {
  if (!file.exists("/proc/self/status")) {
    return(NaN)
  }
  as.numeric(gsub("\\D", "", grep("^VmHWM", readLines("/proc/self/status"), value = TRUE))) * 1024 / 1e6
}

processor_seconds <- function() sum(proc.time()[1:2])
times <- c()
used <- processor_seconds()
while (length(times) < most_runs && processor_seconds() - used < enough_processor_seconds) {
  started <- Sys.time()
  answer <- work()
  times <- c(times, as.numeric(Sys.time() - started, units = "secs"))
  if (length(times) == 1) {
    peak <- peak_megabytes()
  }
}

writeBin(numbers(answer), path("peer.bin"))
cat(min(times), times[1], peak, paste("R", getRversion(), "with markovchain", packageVersion("markovchain")), sep = "\t")
