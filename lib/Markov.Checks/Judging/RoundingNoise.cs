namespace Markov.Checks;

/// <summary>Tells a 0 that was computed in doubles from a number that is really tiny.</summary>
internal static class RoundingNoise
{
    // The difference of two doubles that should be equal is a few units of their last binary place.
    private const int MostBits = 8;

    /// <summary>No larger value is taken for 0.</summary>
    public static Fraction Largest { get; } = Frac(1, 10).Pow(12);

    // Arithmetic on numbers of ordinary size leaves nothing smaller.
    private static Fraction Smallest { get; } = Frac(1, 10).Pow(20);

    private static Fraction LargestShare { get; } = Frac(1, 10).Pow(14);

    /// <summary>A standard answer without its noise. In a list, that is also what vanishes beside the largest entry.</summary>
    public static Response Cleaned(Response answer) =>
        answer switch
        {
            Response.Number number => Cleaned(number),
            Response.Items { IsTuple: true } parts => parts with { Values = [.. parts.Values.Select(Cleaned)] },
            Response.Items list => CleanedBeside(list, LargestIn(list) * LargestShare),
            _ => answer,
        };

    /// <summary>Whether nothing but its author can say if a number should be 0.</summary>
    public static bool IsDoubtful(Response answer) =>
        answer is Response.Number number && MayBeNoise(number) && Cleaned(number).Value.Sign != 0;

    /// <summary>The largest absolute value among the numbers, or 0.</summary>
    public static Fraction LargestIn(Response response) =>
        response switch
        {
            Response.Number number => Fraction.Abs(number.Value),
            Response.Items list => list.Values.Select(LargestIn).DefaultIfEmpty(Fraction.Zero).Max(),
            _ => Fraction.Zero,
        };

    private static Response.Number Cleaned(Response.Number number) =>
        MayBeNoise(number) && (number.Value.Sign < 0 || HasFewBits(number.Value)) ? number with { Value = 0 } : number;

    private static Response CleanedBeside(Response entry, Fraction floor) =>
        entry switch
        {
            Response.Number number when MayBeNoise(number) && Fraction.Abs(number.Value) < floor => number with
            {
                Value = 0,
            },
            Response.Number number => Cleaned(number),
            Response.Items list => list with { Values = [.. list.Values.Select(inner => CleanedBeside(inner, floor))] },
            _ => entry,
        };

    private static bool MayBeNoise(Response.Number number) =>
        number.Form == NumberForm.Decimal
        && Fraction.Abs(number.Value) is var size
        && size < Largest
        && size > Smallest;

    // A double was taken down to twelve digits, so its bits are known only that well.
    private static bool HasFewBits(Fraction value)
    {
        var size = (double)value;
        var bits = Math.ScaleB(size, MostBits - 1 - Math.ILogB(size));
        return Math.Abs(bits - Math.Round(bits)) < 1e-8;
    }
}
