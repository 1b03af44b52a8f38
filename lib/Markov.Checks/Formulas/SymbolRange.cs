using System.Numerics;

namespace Markov.Checks;

/// <summary>The values that one symbol takes. A bound that is null is infinite.</summary>
internal sealed record SymbolRange(Fraction? Low, Fraction? High, bool IsWhole = false)
{
    /// <summary>The number of parts into which a range is cut, so that a few points reach all of them.</summary>
    public const int Strata = 16;

    // A formula goes wrong at its first steps, or only after many.
    private static readonly int[] Steps = [0, 1, 2, 3, 4, 5, 6, 7, 8, 0, 1, 11, 13, 18, 29, 60];

    // A term such as e^(-50t) shows only early, and a slow one only late.
    private static readonly Fraction[] Distances = Array.ConvertAll(
        "1e-8 1e-5 1e-3 0.01 0.05 0.15 0.3 0.5 0.8 1.2 2 3.5 6 12 40 1000".Split(' '),
        Fraction.Parse
    );

    public bool HoldsLow { get; init; }

    public bool HoldsHigh { get; init; }

    /// <summary>What the course's letters stand for, unless the author says otherwise.</summary>
    public static SymbolRange UsualFor(string name) =>
        SymbolName.Stem(name) switch
        {
            "n" or "k" or "m" or "i" or "j" => new(0, null, IsWhole: true) { HoldsLow = true },
            "N" or "K" or "M" => new(0, null, IsWhole: true),
            "t" or "s" => new(0, null) { HoldsLow = true },
            "p" or "q" or "α" or "β" => new(0, 1),
            _ => new(0, null),
        };

    /// <summary>A value in one of the strata.</summary>
    /// <param name="stratum">From 0 to <see cref="Strata"/> − 1.</param>
    /// <param name="share">Between 0 and 1: where in the stratum.</param>
    public Fraction Pick(int stratum, Fraction share)
    {
        var distance = IsWhole ? Steps[stratum] : Distances[stratum] * (1 + (share / 2));
        if (!IsWhole && (Low, High) is ({ } low, { } high))
        {
            return PickBetween(low, high, stratum, share);
        }

        if (IsWhole && stratum >= Strata - 2 && High - Low is { } span && span > Steps[^1])
        {
            return Inside(Low, HoldsLow, 1)!.Value + Places.Floor(share * (span - 1));
        }

        var isAtBound = !IsWhole && stratum == 0 && share < Frac(1, 2);
        return (Inside(Low, HoldsLow, 1), Inside(High, HoldsHigh, -1)) switch
        {
            ({ } first, { } last) => last < first ? first : first + (distance % (last - first + 1)),
            ({ } first, null) => isAtBound && HoldsLow ? first : first + distance,
            (null, { } last) => isAtBound && HoldsHigh ? last : last - distance,
            _ => share < Frac(1, 2) ? -distance : distance,
        };
    }

    private Fraction PickBetween(Fraction low, Fraction high, int stratum, Fraction share)
    {
        var place = stratum switch
        {
            0 => HoldsLow && share < Frac(1, 2) ? 0 : share / 100,
            Strata - 1 => HoldsHigh && share < Frac(1, 2) ? 1 : 1 - (share / 100),
            _ => (stratum - 1 + share) / (Strata - 2),
        };
        return low + (place * (high - low));
    }

    // The bound itself, or for a whole symbol the first value on its inner side.
    private Fraction? Inside(Fraction? bound, bool isHeld, int inwards)
    {
        if (!IsWhole || bound is not { } edge)
        {
            return bound;
        }

        Fraction whole = BigInteger.Divide(edge.Numerator, edge.Denominator);
        var isInside = whole == edge ? isHeld : (whole - edge).Sign == inwards;
        return isInside ? whole : whole + inwards;
    }
}
