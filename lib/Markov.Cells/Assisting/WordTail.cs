namespace Markov.Cells;

/// <summary>
/// The letters straight after the cursor. They are the rest of the word in <c>Sta‸tion</c>, but another name in
/// <c>Sq‸total</c>, which a completion must not delete.
/// </summary>
/// <param name="Typed">What stands before the cursor.</param>
/// <param name="Letters">What stands after it.</param>
internal sealed record WordTail(string Typed, string Letters)
{
    public static WordTail At(string code, int cursor, string typed) =>
        new(typed, code[cursor..TypedWord.At(code, cursor).End]);

    /// <summary>Whether a name has these letters too, so that putting it in their place loses nothing.</summary>
    public bool IsKeptBy(string name) =>
        name.StartsWith(Typed + Letters, StringComparison.OrdinalIgnoreCase) || FillsTheGap(name);

    private bool FillsTheGap(string name) =>
        Typed.Length > 0 && name[Typed.Length..].EndsWith(Letters, StringComparison.Ordinal);
}
