namespace Markov;

/// <summary>What an elimination takes, known before any number is computed.</summary>
internal readonly record struct FrontCost(double Stored, double Operations)
{
    public bool IsAffordable => Stored <= Limits.FactorEntries && Operations <= Limits.FactorOperations;

    /// <summary>
    /// Scaled numbers are twice as long, and cannot use the tiled product. This still allows a grid of a million
    /// states.
    /// </summary>
    public bool IsAffordableScaled => new FrontCost(2 * Stored, 10 * Operations).IsAffordable;

    /// <summary>With one more group of states, which is joined to so many later ones.</summary>
    public FrontCost With(double pivots, double border) =>
        new(
            Stored + (pivots * (pivots + (2 * border) + 1)),
            Operations + (pivots * ((border * (border + pivots)) + (pivots * pivots / 3)))
        );
}
