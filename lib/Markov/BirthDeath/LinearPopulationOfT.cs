using System.Numerics;

namespace Markov;

/// <summary>
/// The linear birth-death process: with n alive, births come at rate nλ and deaths at rate nμ, and 0 absorbs.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class LinearPopulation<T> : Result
    where T : INumberBase<T>
{
    internal LinearPopulation(int founders, T birthRate, T deathRate) =>
        (Founders, BirthRate, DeathRate) = (founders, birthRate, deathRate);

    /// <summary>k, the size at time 0.</summary>
    public int Founders { get; }

    /// <summary>λ, per individual.</summary>
    public T BirthRate { get; }

    /// <summary>μ, per individual.</summary>
    public T DeathRate { get; }

    /// <summary>The probability of ever dying out, min(1, μ/λ)ᵏ.</summary>
    /// <exception cref="MarkovException">Which of λ and μ is larger depends on symbols.</exception>
    public T ExtinctionProbability =>
        T.IsZero(DeathRate)
            ? T.Zero
            : Rate.IsBelow(DeathRate, BirthRate) switch
            {
                true => AllLinesDie,
                false => T.One,
                null => throw new MarkovException(
                    $"This depends on the symbols: "
                        + $"it is {Decimals.InMessage(AllLinesDie)} if {Supercritical}, and otherwise 1."
                ),
            };

    // The founders' lines are independent.
    private T AllLinesDie =>
        Enumerable
            .Repeat(DeathRate / BirthRate, Founders)
            .Aggregate(T.One, (product, line) => Limits.Bounded(product * line));

    private Formula Supercritical => Formula.Of(DeathRate, "<", BirthRate);

    private double Growth => Arithmetic<T>.ToDouble(BirthRate - DeathRate);

    /// <summary>The expected size at a time, k·exp((λ − μ)t).</summary>
    public double Mean(double time) => Founders * Math.Exp(Growth * Require.Time(time));

    /// <summary>The probability of having died out by a time.</summary>
    public double ExtinctionAt(double time)
    {
        // The textbook's μ(g − 1)/(λg − μ) is μs/(1 + λs), with s = (g − 1)/(λ − μ). This form also covers λ = μ, where
        // s = t.
        var exponent = Growth * Require.Time(time);
        var span =
            Math.Abs(exponent) < 1e-5
                ? time * (1 + (exponent / 2) + (exponent * exponent / 6))
                : (Math.Exp(exponent) - 1) / Growth;
        return Math.Pow(Arithmetic<T>.ToDouble(DeathRate) / ((1 / span) + Arithmetic<T>.ToDouble(BirthRate)), Founders);
    }

    /// <summary>One history of the population from time 0 to <paramref name="until"/>.</summary>
    public SamplePath Simulate(double until, long seed)
    {
        var (birth, death) = (Arithmetic<T>.ToDouble(BirthRate), Arithmetic<T>.ToDouble(DeathRate));
        return new LadderSimulator(size => (size * birth, size * death), seed).Path(Founders, until);
    }

    /// <summary>The chain on 0 to <paramref name="last"/>, with no births at the top.</summary>
    public ContinuousChain<T> Truncate(int last) =>
        Chain.BirthDeath(last, n => T.CreateChecked(n) * BirthRate, n => T.CreateChecked(n) * DeathRate);

    internal override IEnumerable<Block> Describe() =>
        [
            new Block.Heading($"Linear population with {Wording.Count(Founders, "founder")}"),
            Table.Facts(
                ("birth rate per individual", BirthRate),
                ("death rate per individual", DeathRate),
                (
                    "probability of dying out",
                    T.IsZero(DeathRate) || Rate.IsBelow(DeathRate, BirthRate) is not null
                        ? ExtinctionProbability
                        : (Prose)$"{AllLinesDie} if {Supercritical}, otherwise 1"
                )
            ),
        ];
}
