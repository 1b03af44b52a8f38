using System.Numerics;

namespace Markov;

/// <summary>Builds a <see cref="LinearPopulation{T}"/>.</summary>
public static class LinearPopulation
{
    /// <summary>A population in which each individual, independently, breeds at one rate and dies at another.</summary>
    /// <param name="founders">The size at time 0, from 1 to a million.</param>
    /// <param name="birthRate">λ per individual, 0 or more.</param>
    /// <param name="deathRate">μ per individual, 0 or more.</param>
    public static LinearPopulation<T> Of<T>(int founders, T birthRate, T deathRate)
        where T : INumberBase<T> =>
        new(
            Require.Count(founders, "founders", 1, LadderRates.MostStates),
            Rate.NotNegative(birthRate, "birth rate"),
            Rate.NotNegative(deathRate, "death rate")
        );

    /// <inheritdoc cref="Of{T}"/>
    public static LinearPopulation<Fraction> Of(int founders, int birthRate, int deathRate) =>
        Of<Fraction>(founders, birthRate, deathRate);
}
