namespace Markov.Checks;

/// <summary>Yes or no.</summary>
/// <param name="IsStar">Whether this is an entry of a pattern, which is written * or 0.</param>
internal sealed record FlagShape(bool IsStar = false) : Shape
{
    public override string Wanted => IsStar ? "* or 0" : "true or false (\"yes\" or \"no\" will do)";

    public override string Diagnose(Response given, Response answer, Tolerance tolerance) =>
        "Go back to the definition, and test each part of it on this example.";

    protected override Response? Standardize(Response response) =>
        response is Response.Flag
            ? response
            : response.ToString().Trim().ToUpperInvariant() switch
            {
                "YES" or "Y" or "TRUE" => new Response.Flag(true),
                "*" or "∗" or "1" when IsStar => new Response.Flag(true),
                "NO" or "N" or "FALSE" => new Response.Flag(false),
                "0" when IsStar => new Response.Flag(false),
                _ => null,
            };
}

/// <summary>
/// A state, or one of several options. Capitals and spaces do not matter unless they tell two names apart.
/// </summary>
/// <param name="Known">The names that are known to the question.</param>
/// <param name="IsComplete">Whether there are no others, so that any other is a slip of the pen.</param>
internal sealed record NameShape(IReadOnlyList<string> Known, bool IsComplete) : Shape
{
    public override string Wanted => IsComplete ? $"one of {Options}" : "one name, in double quotes";

    private string Options => Wording.List(Known.Select(Wording.Quote), most: 12);

    /// <summary>The name as it is compared when it is not typed exactly.</summary>
    public static string Loose(string name) =>
        string.Concat(name.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();

    /// <summary>Null if the name fits none that is known, or fits several loosely.</summary>
    public string? Find(string name)
    {
        if (Known.Contains(name))
        {
            return name;
        }

        return Known.Where(known => Loose(known) == Loose(name)).Distinct().ToArray() is [var only] ? only : null;
    }

    public override string Diagnose(Response given, Response answer, Tolerance tolerance) =>
        $"It is not {Quote(given)}.";

    protected override Response? Standardize(Response response) =>
        response switch
        {
            Response.Items { Values: [var only] } => Standardize(only),
            Response.Flag flag when Find(flag.Value ? "yes" : "no") is { } word => new Response.Text(word),
            Response.Text or Response.Number or Response.Items { IsTuple: true } => new Response.Text(
                Resolve(response.ToString().Trim())
            ),
            _ => null,
        };

    private string Resolve(string name) =>
        Find(name)
        ?? (
            IsComplete
                ? throw new ShapeException(
                    $"{Wording.Quote(name)} is not among {Options}.{Wording.DidYouMean(name, Known)}"
                )
                : name
        );
}
