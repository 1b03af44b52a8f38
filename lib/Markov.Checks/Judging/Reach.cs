using static Markov.Checks.Places;

namespace Markov.Checks;

/// <summary>
/// How far from a number a decimal may lie. The ways in which people shorten a number set two distances, and every
/// decimal is judged by its distance alone, so a nearer one never does worse.
/// </summary>
/// <param name="Target">The number, which is not 0.</param>
/// <param name="Digits">The significant digits that are asked for.</param>
internal readonly record struct Reach(Fraction Target, int Digits)
{
    private const int CoarseDigits = 2;

    /// <summary>Within this distance a decimal is right.</summary>
    public Fraction Right => Larger(OnTheWay, Larger(Rounding(), Cutting()));

    /// <summary>Within this distance it is close.</summary>
    public Fraction Close
    {
        get
        {
            var place = Smaller(OfDigit(Size, CoarseDigits), 1);
            var cut = CutError(Size, place);
            var shortened = 20 * cut < Size ? cut : RoundingError(Size, place);
            return Larger(shortened, RoundingError(Size, Needed));
        }
    }

    private Fraction Size => Fraction.Abs(Target);

    // The place of the last digit that is asked for.
    private Fraction Needed => OfDigit(Size, Digits);

    // Next to 1 the news is in the gap: 0.9999 is not 0.99999, and neither is certainty.
    private Fraction Scale => Size < Fraction.One ? Smaller(Size, 10 * (1 - Size)) : Size;

    // What rounding along the way may add up to.
    private Fraction OnTheWay => 2 * Scale * Frac(1, 10).Pow(Digits + 1);

    /// <summary>The grade of a value whose own digits say how it came from the number, or null.</summary>
    public Fit? Explain(Fraction given, Fraction error)
    {
        var written = Last(given);

        // A double forgets trailing zeros, so 0.5 may have been typed as 0.500.
        if (2 * error <= Smaller(written, Needed))
        {
            return Fit.Rounded;
        }

        var isCutOff = error < written && written <= Needed && Fraction.Abs(given) < Size && IsFairCut(error);
        var isRoundedOnTheWay = error <= OnTheWay && !IsWhole(given);
        return isCutOff || isRoundedOnTheWay ? Fit.Explained : null;
    }

    private bool IsFairCut(Fraction error) => 4 * error < Scale;

    private Fraction Rounding()
    {
        // A whole number needs no rounding, and its neighbours are what a slip in counting gives.
        if (IsWhole(Size))
        {
            return 0;
        }

        var (size, isPositive) = (Size, Target.Sign > 0);
        bool GivesCertainty(Fraction place) => isPositive && size < Fraction.One && 2 * (1 - size) < place;
        return PlacesFrom(Needed)
            .Where(place => !GivesCertainty(place))
            .Select(place => RoundingError(size, place))
            .FirstOrDefault();
    }

    private Fraction Cutting()
    {
        var size = Size;
        return PlacesFrom(Smaller(Needed, 1)).Select(place => CutError(size, place)).FirstOrDefault(IsFairCut);
    }

    private static IEnumerable<Fraction> PlacesFrom(Fraction first) =>
        Enumerable.Range(0, MostDigits).Select(later => first * Frac(1, 10).Pow(later));
}
