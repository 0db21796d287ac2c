# Prints the seconds that MatchIt's greedy matching takes, and the number of rows that it matches.
suppressMessages(library(MatchIt))
rows <- read.csv(commandArgs(TRUE)[1])
rows$focal <- as.integer(rows$group == 0)
time <- system.time(found <- suppressWarnings(matchit(focal ~ a, rows, distance = rows$a, ratio = 4, caliper = 0.2)))
cat(time[["elapsed"]], sum(found$weights > 0))
