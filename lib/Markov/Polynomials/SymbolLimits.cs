namespace Markov;

/// <summary>
/// The sizes past which symbolic work is refused, so that a cell answers with advice instead of hanging.
/// </summary>
internal static class SymbolLimits
{
    public const int Terms = 10_000;
    public const int TermProducts = 500_000;
    public const int Degree = 500;
    public const int Digits = 10_000;
    public const int Symbols = 100;
    public const int Nesting = 50;
    public const int TextLength = 200_000;

    /// <summary>The longest whole number that stands in for a polynomial while a common divisor is sought.</summary>
    public const int PackedBits = 400_000;

    public static MarkovException Past(int limit, string unit) =>
        new(
            $"The symbolic expressions have grown past the limit of {Wording.Whole(limit)} {unit}. "
                + "Give the symbols values first, as in chain.With((λ, 0.1), (μ, 2.0)), to work in floating point."
        );
}
