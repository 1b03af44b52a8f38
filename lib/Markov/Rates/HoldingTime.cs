using System.Numerics;

namespace Markov;

/// <summary>
/// The length Y of one stay in a state. It has no memory, so it is exponential: Pr(Y > t) = exp(−qt), where q is the
/// total rate of leaving. In an absorbing state q is 0 and the stay never ends.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class HoldingTime<T> : Result
    where T : INumberBase<T>
{
    private readonly Prose title;

    internal HoldingTime(T rate, Prose title) => (Rate, this.title) = (rate, title);

    /// <summary>The rate q, which is also the hazard −S′(t)/S(t) at every age t.</summary>
    public T Rate { get; }

    /// <summary>The mean, 1/q. The standard deviation is the same.</summary>
    public Extended<T> Mean => T.IsZero(Rate) ? Extended<T>.Infinity : T.One / Rate;

    private double NumericRate => Arithmetic<T>.ToDouble(Rate);

    /// <summary>S(t) = Pr(Y > t): the probability that the stay outlasts <paramref name="time"/>.</summary>
    public double Survival(double time) => Math.Exp(-NumericRate * Require.Time(time));

    /// <summary>F(t) = Pr(Y ≤ t): the probability that the stay is over by <paramref name="time"/>.</summary>
    public double Cdf(double time)
    {
        // 1 − exp(−x), in a form that keeps its digits when x is small.
        var half = Math.Tanh(NumericRate * Require.Time(time) / 2);
        return 2 * half / (1 + half);
    }

    /// <summary>The density F′(t) = q·exp(−qt).</summary>
    public double Density(double time) => NumericRate * Survival(time);

    /// <summary>Independent random stays.</summary>
    /// <param name="count">How many, from 1 to 10 million.</param>
    /// <param name="seed">Any whole number. The same seed gives the same stays.</param>
    public IReadOnlyList<double> Simulate(int count, long seed)
    {
        var (random, rate) = (new SeededRandom(seed), NumericRate);
        return
        [
            .. Enumerable
                .Range(0, Require.Count(count, "stays", 1, Limits.SimulatedRuns))
                .Select(_ => rate == 0 ? double.PositiveInfinity : random.NextExponential(rate)),
        ];
    }

    internal override IEnumerable<Block> Describe()
    {
        var decay = Notation.Call(new Formula.Identifier("exp"), Notation.Sum([(-Rate, Notation.Time)]));
        return
        [
            new Block.Heading(title),
            Table.Facts(
                ("rate (hazard)", Rate),
                ("mean", Mean),
                ("chance of outlasting t", T.IsZero(Rate) ? 1 : decay)
            ),
        ];
    }
}
