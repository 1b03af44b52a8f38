namespace Markov.Exercises;

internal sealed class Chapter13() : Chapter(13, "gaussian-processes", "Gaussian processes")
{
    private static readonly double[] Months = [1, 3, 6];

    private static GaussianProcess<double> Smooth =>
        RandomProcess.Gaussian(_ => 2.0, (s, t) => 6 / (1 + ((s - t) * (s - t))));

    private static GaussianProcess<Fraction> Robot => RandomProcess.Wiener(2);

    private static GaussianProcess<Fraction> Drift => RandomProcess.Wiener(Frac(1, 4));

    private static NoiseSequence<Fraction> Differences => RandomProcess.WhiteSequence(1).Filter(1, -1);

    private static Fraction Intensity => Frac(2, 100);

    private static Fraction Deviation => Frac(5, 100);

    private static Symbolic Tap => Symbol("h");

    private static Symbolic TwoTaps => RandomProcess.WhiteSequence<Symbolic>(1).Filter(Tap, 1 - Tap).Variance;

    private static Symbolic Rate => Symbol("a");

    private static Symbolic Time => Symbol("t");

    private static Symbolic End => Symbol("T");

    protected override IEnumerable<Question> Write() =>
        [
            Ask("two-samples/difference", "The variance of a difference", () =>
                    Smooth.IncrementCovariance(0, 2).ToRows()[0][0]
                )
                .Mistake(
                    () => Smooth.Variance(0) + Smooth.Variance(2),
                    "That adds the two variances, as if the samples were independent. They have a covariance too."
                )
                .Mistake(
                    () => Smooth.Variance(0) + Smooth.Variance(2) + (2 * Smooth.Covariance(0, 2)),
                    "That is the variance of the sum. In a difference, the middle term changes sign."
                )
                .Mistake(() => 0, "Variances are never subtracted. The weight $-1$ is squared.")
                .Hints(
                    "First take $m(s) m(t)$ off $R$ to get $C$.",
                    "Multiply out: you need $C(2, 2)$, $C(0, 0)$ and twice $C(0, 2)$."
                )
                .Solution(() =>
                    [
                        "Taking off $m(s) m(t) = 4$ leaves $C(s, t) = 6/(1 + (s - t)^2)$.",
                        $"$C(2, 2) - 2 C(0, 2) + C(0, 0) "
                            + $"= {Smooth.Variance(2)} - 2 * {Smooth.Covariance(0, 2)} + {Smooth.Variance(0)} "
                            + $"= {Smooth.IncrementCovariance(0, 2).ToRows()[0][0]}$",
                    ]
                )
                .Code("var answer = 6 - 2 * 1.2 + 6;"),
            Ask("robot/negative-later", "From a known error to a negative one", () => Robot.Cdf(8, -3))
                .Parameter("a", 2)
                .Mistake(
                    () => Robot.Cdf(10, 0),
                    "That ignores the measurement. The process carries on from where it is, and nothing pulls it back."
                )
                .Mistake(
                    () => Robot.Cdf(10, -3),
                    "That uses all ten minutes. The first two are over, and their outcome is known."
                )
                .Mistake(
                    () => Phi(-3 / Robot.Variance(8)),
                    "That divides by the variance. Divide by its square root, the standard deviation."
                )
                .Hints(
                    "By the Markov property, only the increment from minute 2 to minute 10 is still random.",
                    "It has to be below $-3$. How many standard deviations is that?"
                )
                .Solution(() =>
                    [
                        "The increment over 8 minutes has variance 16, so its standard deviation is 4.",
                        $"$Pr(X(10) < 0 | X(2) = 3) = Φ(-3/4) ≈ {Robot.Cdf(8, -3)}$",
                    ]
                )
                .Code("var answer = error.Cdf(time: 10 - 2, value: -3);"),
            Ask("three-processes/stationary", "Which process is stationary?", () => "B")
                .Among("A", "B", "C")
                .Mistake(
                    () => "A",
                    "Its mean is constant, but look at its variance, which is the autocovariance with $s = t$."
                )
                .Mistake(
                    () => "C",
                    "Its autocovariance depends on the lag alone, but that is only one of two conditions."
                )
                .Hints(
                    "For a Gaussian process, wide-sense stationarity is enough.",
                    "The mean must be constant, though it need not be 0. "
                        + "And shifting both times must leave the autocovariance unchanged."
                )
                .Solution(() =>
                    [
                        "B has a constant mean, and an autocovariance that depends only on the lag. "
                            + "Being Gaussian, it is strictly stationary. "
                            + "A has the growing variance $t^2$, and C has a moving mean.",
                    ]
                )
                .Code("""var answer = "B";"""),
            Ask("voltmeter/seconds", "How long to average", () => Intensity / Deviation.Pow(2))
                .In("seconds")
                .Parameter("σ", Math.Sqrt(0.02))
                .Mistake(
                    () => Intensity / Deviation,
                    "That sets the variance equal to the standard deviation that is wanted. Square it first."
                )
                .Mistake(
                    () => (Intensity / Deviation).Pow(2),
                    "The intensity is already $σ^2$. Do not square it again."
                )
                .Hints(
                    "An average over a time $T$ has the variance $σ^2/T$.",
                    "Set that equal to the square of the standard deviation."
                )
                .Solution(() =>
                    [
                        $"$T = 0.02/0.05^2 = {Intensity / Deviation.Pow(2)}$",
                        "To halve the noise again would take four times as long.",
                    ]
                )
                .Code("var answer = 0.02 / (0.05 * 0.05);"),
            Ask("two-taps/variance", "The variance after two taps", () => TwoTaps)
                .Mistake(() => Tap * (1 - Tap), "That is the autocovariance at lag 1. The variance is at lag 0.")
                .Mistake(() => Tap.Pow(2) + 1 - Tap, "Both taps have to be squared.")
                .Hints("The variance is the autocovariance at lag 0.", "Add up the squares of the taps.")
                .Solution(() =>
                    [
                        $"$C(0) = h^2 + (1 - h)^2 = {TwoTaps}$",
                        "This is least at $h = 1/2$. A plain average calms white noise best, and halves its variance.",
                    ]
                )
                .Code(
                    """
                    var h = Symbol("h");
                    var answer = h * h + (1 - h) * (1 - h);
                    """
                ),
            Ask("sensor-drift/covariance", "The covariances of a drifting offset", () =>
                    Drift.CovarianceMatrix(Months).ToRows()
                )
                .Parameter("a", Frac(1, 4))
                .NotAProbability()
                .Mistake(
                    () => ByMonth((s, t) => s == t ? Drift.Variance(t) : 0),
                    "It is the increments that are independent. A later offset contains the earlier one."
                )
                .Mistake(
                    () => ByMonth((s, t) => Drift.Variance(Math.Max(s, t))),
                    "Two offsets share the drift up to the earlier time, not the later one."
                )
                .Mistake(() => RandomProcess.Wiener(1).CovarianceMatrix(Months).ToRows(), "The factor $a$ is missing.")
                .Hints("Each entry is $a$ times the earlier of its two times.")
                .Solution(() => ["Use $C(s, t) = a * min(s, t)$.", Drift.CovarianceMatrix(Months)])
                .Code("""var answer = "[1/4 1/4 1/4; 1/4 3/4 3/4; 1/4 3/4 3/2]";"""),
            Ask("sensor-drift/increments", "The covariances of the increments", () =>
                    Drift.IncrementCovariance(Months).ToRows()
                )
                .Parameter("a", Frac(1, 4))
                .NotAProbability()
                .Mistake(
                    () => Drift.CovarianceMatrix(3, 6).ToRows(),
                    "Those are the covariances of the offsets at months 3 and 6, not of the changes."
                )
                .Mistake(
                    () => Drift.IncrementCovariance(0, 3, 9).ToRows(),
                    "The variance of an increment depends on the length of its interval, not on when it ends."
                )
                .Hints(
                    "Do the two intervals overlap?",
                    "An increment has the variance $a$ times the length of its interval."
                )
                .Solution(() =>
                    [
                        "The intervals last 2 and 3 months. They do not overlap, so the increments are independent.",
                        Drift.IncrementCovariance(Months),
                    ]
                )
                .Code("""var answer = "[1/2 0; 0 3/4]";"""),
            Ask("sensor-drift/probability", "An offset of at most 2", () => Drift.Cdf(4, 2))
                .Parameter("a", Frac(1, 4))
                .Mistake(
                    () => Drift.Cdf(4, 2) - Drift.Cdf(4, -2),
                    "That also leaves out the offsets below $-2$. The question has only an upper bound."
                )
                .Mistake(() => Phi(1), "That takes the variance to be $t$. It is $a t$.")
                .Hints(
                    "Find the variance of $X(4)$, and from it the standard deviation.",
                    "How many standard deviations above the mean is the bound?"
                )
                .Solution(() =>
                    [
                        "The variance is $4a = 1$, so the bound is two standard deviations above the mean.",
                        $"$Φ(2) ≈ {Drift.Cdf(4, 2)}$",
                    ]
                )
                .Code("var answer = RandomProcess.Wiener(0.25).Cdf(time: 4, value: 2);"),
            Ask("differences/autocovariance", "The autocovariance of differences", () => FirstLags(Differences))
                .NotAProbability()
                .Mistake(
                    () => FirstLags(RandomProcess.WhiteSequence(1).Filter(1, 1)),
                    "Look at the sign. "
                        + "The input that neighbours share is added in one of them and subtracted in the other."
                )
                .Mistake(
                    () => new[] { Differences.Variance, 0, 0 },
                    "The inputs are independent, but neighbouring differences share one of them."
                )
                .Hints(
                    "This is a filter. What are its taps?",
                    "Write the taps above a shifted copy of themselves, multiply, and add."
                )
                .Solution(() =>
                    [
                        "The taps are $1$ and $-1$.",
                        Differences,
                        "An unusually high input makes a step up and then a step down, "
                            + "so neighbours tend to have opposite signs.",
                    ]
                )
                .Code("var answer = (2, -1, 0);"),
            Ask("differences/simulated", "The correlation of neighbouring differences", () =>
                    Differences.Autocovariance(1) / Differences.Variance
                )
                .Within(0.02)
                .NotAProbability()
                .Mistake(() => Differences.Autocovariance(1), "That is the autocovariance. Divide it by the variance.")
                .Mistake(() => 0, "That looks like the white sequence itself. Take its differences first.")
                .Hints(
                    "`RandomProcess.WhiteSequence(variance: 1)` has `Filter` and `Simulate`, as in the chapter.",
                    "The simulated run has a method `Autocovariance(lag)`."
                )
                .Solution(() =>
                    [
                        $"The exact correlation is "
                            + $"${Differences.Autocovariance(1) / Differences.Variance}$. "
                            + $"A run of this length nearly always comes within 0.01 of it.",
                    ]
                )
                .Code(
                    """
                    var run = RandomProcess.WhiteSequence(variance: 1).Filter(1, -1).Simulate(samples: 50_000, seed: 1);
                    var answer = run.Autocovariance(1) / run.Autocovariance(0);
                    """
                ),
            AutocovarianceTask.Write(),
            Ask("robot/bridge", "The error left after a landmark", () => Bridge(covariance: Rate * Time))
                .NotAProbability()
                .Mistake(
                    () => Bridge(covariance: 0),
                    "That treats $X(t)$ and $X(T)$ as independent. "
                        + "Their covariance is what makes the correction useful."
                )
                .Mistake(
                    () => Bridge(covariance: Rate * End),
                    "The covariance of two samples goes with the earlier of their times."
                )
                .Mistake(
                    () => Bridge(covariance: -Rate * Time),
                    "Look at the sign of the middle term. The correction is subtracted."
                )
                .Hints(
                    "Multiply out the variance of a sum with the weights $1$ and $-t/T$.",
                    "You need $C(t, t)$, $C(t, T)$ and $C(T, T)$. The result should vanish at both ends of the journey."
                )
                .Solution(() =>
                    [
                        "$a t - 2 * t/T * a t + t^2/T^2 * a T = a t (1 - t/T)$",
                        "The variance is largest half way, where it is $(a T)/4$. "
                            + "So the worst typical error is half of what it was without the landmark.",
                    ]
                )
                .Code(
                    """
                    var (a, t, T) = (Symbol("a"), Symbol("t"), Symbol("T"));
                    var answer = a * t * (1 - t / T);
                    """
                ),
        ];

    private static double Phi(double z) => RandomProcess.Wiener(1).Cdf(1, z);

    private static Fraction[][] ByMonth(Func<double, double, Fraction> entry) =>
        Array.ConvertAll(Months, s => Array.ConvertAll(Months, t => entry(s, t)));

    private static Fraction[] FirstLags(NoiseSequence<Fraction> sequence) =>
        [.. Enumerable.Range(0, 3).Select(sequence.Autocovariance)];

    // The variance of X(t) − (t/T)·X(T), for a given covariance of the two samples.
    private static Symbolic Bridge(Symbolic covariance) =>
        (Rate * Time) - (2 * Time / End * covariance) + ((Time / End).Pow(2) * Rate * End);
}
