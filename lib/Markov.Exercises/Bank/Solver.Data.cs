namespace Markov.Exercises;

// Chapters 7 and 13.
internal sealed partial class Solver
{
    private Question Solve(LogProblem problem)
    {
        var (story, log) = problem;
        var estimate = Estimate.FromSequence(log, story.States);
        Fraction[][] CountsOver(Func<State, State, Fraction> total) =>
            [
                .. estimate.States.Select(i =>
                    estimate.States.Select(j => estimate.Counts[i, j] / total(i, j)).ToArray()
                ),
            ];
        return Ask(() => estimate.ToChain())
            .Mistake(() => estimate.Counts, "Those are the counts. Turn each row into probabilities.")
            .Mistake(
                () => CountsOver((i, _) => log.Count(day => day == i.Name)),
                $"You divided by the number of {story.Unit}s in each state, "
                    + $"but the last one has no move after it. Count transitions.",
                pitfall: 24
            )
            .Mistake(
                () => CountsOver((_, _) => log.Length - 1),
                "You divided by the number of all transitions. Divide each row by its own total.",
                pitfall: 24
            )
            .Mistake(
                () => CountsOver((_, j) => estimate.Counts.Column(j).Total),
                "You divided by the totals of the columns. Divide each row by its own total.",
                pitfall: 24
            )
            .Hints(
                "Go along the log, and tally each pair of neighbours. The pairs overlap.",
                "Divide each row of the tally by that row's total."
            )
            .Solution(() =>
                [
                    $"The {log.Length} entries make {log.Length - 1} pairs of neighbours:",
                    estimate.Counts.ToTable(),
                    $"Divide the rows by their totals, {estimate.Totals.First()} and {estimate.Totals.Last()}:",
                    $"$P = {Brackets(estimate.ToChain().Matrix)}$",
                ]
            )
            .Code(AfterSetup($"var answer = Chain.FromSequence(log, states: [{Problem.Quoted(estimate.States)}]);"));
    }

    private Question Solve(StandardErrorProblem problem)
    {
        var (story, counts, i, j) = problem;
        var (from, to, estimate) = (story.States[i], story.States[j], Estimate.FromCounts(counts, story.States));
        var (p, error) = (estimate.Probabilities[from, to]!.Value, estimate.StandardErrors[from, to]!.Value);
        var (row, all) = (counts[i].Sum(), counts.Sum(line => line.Sum()));
        (Fraction, double) With(Fraction share, int trials) => (share, Math.Sqrt(share * (1 - share) / trials));
        return Ask(() => (p, error))
            .Mistake(
                () => With(p, all),
                "The estimate is right. Its error, though, depends only on the moves that start in that row.",
                pitfall: 24
            )
            .Mistake(
                () => With(p, counts[i][j]),
                "The estimate is right. In its error, divide by the total of the row, not by the one count."
            )
            .Mistake(
                () => (p, error * error),
                "The estimate is right, and the second number is its variance. One step is left."
            )
            .Mistake(
                () => With(Frac(counts[i][j], all), all),
                "You divided by the number of all transitions. Divide a row by its own total.",
                pitfall: 24
            )
            .Hints(
                $"Only the row of {from} matters. Each move in it is one trial.",
                "A share $p$ from $n$ trials has the standard error $√((p(1 - p))/n)$."
            )
            .Solution(() =>
                [
                    $"There are {row} moves from {from}, and {counts[i][j]} of them go to {to}:",
                    $"$p = {counts[i][j]}/{row} = {p.ToDouble()}$ "
                        + $"$√((p(1 - p))/n) = √(({p.ToDouble()} * {(1 - p).ToDouble()})/{row}) ≈ {error}$",
                ]
            )
            .Code(AfterSetup($"var p = {counts[i][j]}.0 / {row};\nvar answer = (p, Math.Sqrt(p * (1 - p) / {row}));"));
    }

    private Question Solve(WienerProblem problem)
    {
        var (_, a, s, t, isSum) = problem;
        var (process, sign) = (RandomProcess.Wiener(a), isSum ? 1 : -1);
        Fraction Variance(Fraction crossTerm) => process.Variance(t) + process.Variance(s) + crossTerm;
        var (covariance, plusOrMinus) = (process.Covariance(s, t), (Phrase)(isSum ? "+" : "-"));
        return Ask(() => Variance(2 * sign * covariance))
            .NotAProbability()
            .Mistake(
                () => Variance(0),
                "The two readings are not independent: the later one carries on from the earlier."
            )
            .Mistake(
                () => Variance(-2 * sign * covariance),
                $"That is the variance of the {(isSum ? "difference" : "sum")}. "
                    + $"Look at the sign of the covariance term."
            )
            .Mistake(
                () => Variance(sign * covariance),
                "The covariance occurs twice when the square is multiplied out."
            )
            .Mistake(() => Math.Sqrt(Variance(2 * sign * covariance)), "That is the standard deviation.")
            .Hints(
                "The covariance of a Wiener process is $C(s, t) = a * min(s, t)$.",
                "The variance of a sum or difference is the two variances, plus or minus twice the covariance."
            )
            .Solution(() =>
                [
                    "From $C(s, t) = a * min(s, t)$:",
                    $"$C({t}, {t}) = {a} * {t} = {a * t}$ $C({s}, {s}) = C({s}, {t}) = {a} * {s} = {a * s}$",
                    "The variance is the two variances, with twice the covariance:",
                    $"${a * t} + {a * s} {plusOrMinus} 2 * {a * s} = {WithDecimal(Variance(2 * sign * covariance))}$",
                ]
            )
            .Code(
                AfterSetup(
                    $"var x = RandomProcess.Wiener(Frac(\"{a}\"));\nvar answer = x.Variance({t}) + "
                        + $"x.Variance({s}) {(isSum ? '+' : '-')} 2 * x.Covariance({s}, {t});"
                )
            );
    }

    private Question Solve(FilterProblem problem)
    {
        var (_, variance, taps) = problem;
        var output = RandomProcess.WhiteSequence(variance).Filter(taps);
        Fraction[] Lags(Fraction factor) =>
            [.. Enumerable.Range(0, 3).Select(lag => factor * output.Autocovariance(lag))];
        Phrase Lag(int k) =>
            Maths(
                $"C({k}) = {variance} * "
                    + $"({SumOf(Enumerable.Range(0, 3 - k), i => $"{ProductOf([taps[i], taps[i + k]])}")}) = "
                    + $"{WithDecimal(output.Autocovariance(k))}"
            );
        return Ask(() => Lags(1))
            .NotAProbability()
            .Mistake(() => Lags(Frac(1, variance)), "That would be right for an input of unit variance.")
            .Mistake(() => Lags(variance), "The number given is the variance already. It needs no squaring.")
            .Mistake(
                () => Lags(1 / output.Variance),
                "Those are correlations. The autocovariance is not divided by the variance."
            )
            .Mistake(
                () => new[] { output.Variance, 0, 0 },
                "The input is white, but the output is not: neighbouring outputs share inputs."
            )
            .Hints(
                "Different inputs are uncorrelated, so only the inputs that two outputs share count.",
                "At lag $k$, the autocovariance is $σ^2 ∑ h_i h_(i+k)$."
            )
            .Solution(() =>
                [
                    "Slide the taps along by the lag, multiply those that meet, and add. "
                        + "Then scale by the input's variance:",
                    Equations(Lag(0), Lag(1), Lag(2)),
                ]
            )
            .Code(
                AfterSetup(
                    $"var y = RandomProcess.WhiteSequence({variance})"
                        + $".Filter({string.Join(", ", taps.Select(tap => $"\"{tap}\""))});\n"
                        + "var answer = (y.Autocovariance(0), y.Autocovariance(1), y.Autocovariance(2));"
                )
            );
    }
}
