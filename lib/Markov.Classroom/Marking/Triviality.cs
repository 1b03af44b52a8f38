namespace Markov.Classroom;

/// <summary>Notices a value that leaves little to work out, such as an identity matrix in place of a chain.</summary>
internal static class Triviality
{
    private static readonly Func<Response, bool>[] Signs =
    [
        HasOnlyPlainEntries,
        HasEqualParts,
        HasNoFormula,
        HasOnlyPlainRows,
    ];

    /// <summary>Whether one standard response is plain in some way in which the master's is not.</summary>
    public static bool IsPlainer(Response given, Response masters) => Signs.Any(sign => sign(given) && !sign(masters));

    private static bool HasOnlyPlainEntries(Response value) => value.Leaves().All(IsPlain);

    private static bool IsPlain(Response entry) =>
        entry is Response.Infinite
        || (entry is Response.Number { Value: var number } && (number.Sign == 0 || number == Fraction.One));

    // Equal entries of a vector, or equal rows of a matrix.
    private static bool HasEqualParts(Response value) =>
        value is Response.Items { Values: [var first, _, ..] } list
        && list.Values.All(part => new Tolerance().Compare(part, first) == Fit.Exact);

    private static bool HasNoFormula(Response value) => !value.Leaves().Any(entry => entry is Response.Expression);

    // A chain that leaves at most one move to chance.
    private static bool HasOnlyPlainRows(Response value) =>
        value is Response.Items { Values: [Response.Items, _, _, ..] } matrix
        && matrix.Values.Count(row => !HasOnlyPlainEntries(row)) <= 1;
}
