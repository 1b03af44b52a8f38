namespace Markov.Display;

/// <summary>How the numbers on a diagram's arrows are written.</summary>
public enum ArrowLabels
{
    /// <summary>
    /// Decimals for a chain in tenths or hundredths, where they lose nothing; otherwise fractions or symbols.
    /// </summary>
    Automatic,

    /// <summary>Exact values, as far as the chain has them.</summary>
    Fractions,

    /// <summary>Decimals, rounded if need be.</summary>
    Decimals,

    /// <summary>No numbers, for when only the arrows matter.</summary>
    None,
}
