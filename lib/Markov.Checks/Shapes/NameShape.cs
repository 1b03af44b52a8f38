using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>
/// A state, or one of several options. Capitals and spaces do not matter unless they tell two names apart.
/// </summary>
/// <param name="Known">The names that are known to the question.</param>
/// <param name="IsComplete">Whether there are no others, so that any other is a slip of the pen.</param>
internal sealed partial record NameShape(IReadOnlyList<string> Known, bool IsComplete) : TypedShape
{
    private const int LongestDressed = 500;

    /// <summary>All the states of the chain from which the answer comes, if it is known.</summary>
    public IReadOnlyList<string>? States { get; init; }

    /// <summary>Every name that may be given, or null if any may.</summary>
    public IReadOnlyList<string>? AllNames => IsComplete ? Known : States;

    public override string Wanted => IsComplete ? $"one of {Listed(Known)}" : "one name, in double quotes";

    /// <summary>The name as it is compared when it is not typed exactly.</summary>
    public static string Loose(string name) => Squeezed(name).Replace('−', '-').Replace('–', '-').ToUpperInvariant();

    public static ShapeException Stranger(string name, IReadOnlyList<string> names) =>
        new($"{Wording.Quote(name)} is not among {Listed(names)}.{Wording.DidYouMean(name, names)}");

    /// <summary>Null if the name fits none that is known, or fits several loosely.</summary>
    public string? Find(string name)
    {
        var names = AllNames ?? Known;
        if (names.Contains(name))
        {
            return name;
        }

        var loose = Loose(name);
        if (names.Where(known => Loose(known) == loose).Distinct().ToArray() is not [var only])
        {
            return null;
        }

        return AllNames is null && IsOtherGenotype(Squeezed(name), Squeezed(only)) ? null : only;
    }

    /// <summary>As <see cref="Find"/>, for a name that may be in quotes or in a phrase such as "state 2".</summary>
    public string? Recognise(string text) => Undressed(text).Select(Find).FirstOrDefault(name => name is not null);

    public override string Diagnose(Response given, Response answer, Tolerance tolerance) =>
        $"It is not {Quote(given)}.";

    protected override Reading? Take(Response response) =>
        response switch
        {
            Response.Items { Values: [var only] } => Take(only),
            Response.Flag flag when Find(flag.Value ? "yes" : "no") is { } word => new(new Response.Text(word)),
            Response.Text or Response.Number or Response.Items { IsTuple: true } => Resolve(response.ToString().Trim()),
            _ => null,
        };

    private static string Squeezed(string name) => string.Concat(name.Where(letter => !char.IsWhiteSpace(letter)));

    private static string Listed(IReadOnlyList<string> names) => Wording.List(names.Select(Wording.Quote), most: 12);

    // In a name of doubled letters, such as Aa or AaBb, the capitals are the news. But "aa" may be the rating AA.
    private static bool IsOtherGenotype(string typed, string known) =>
        IsDoubled(known) && typed != known && !(known.All(char.IsUpper) && typed.All(char.IsLower));

    private static bool IsDoubled(string name) =>
        name.Length > 0
        && Loose(name).Chunk(2).All(pair => pair is [var first, var second] && first == second && char.IsLetter(first));

    // The text, and then less and less of what stands around the name.
    private static IEnumerable<string> Undressed(string text)
    {
        yield return text;
        if (text.Length > LongestDressed)
        {
            yield break;
        }

        var name = TypedMarkup.Tidy(text);
        yield return name;
        foreach (var dress in new[] { Label(), Noun(), Noun(), Brackets() })
        {
            if (dress.Match(name) is { Success: true } match)
            {
                name = TypedMarkup.Tidy(match.Groups["name"].Value);
                yield return name;
            }
        }

        if (TypedNumber.CountOf(name) is { } count)
        {
            yield return State.NameOf(count);
        }

        yield return NameWords.Greek(name.TrimStart('\\'));
    }

    private Reading? Resolve(string text)
    {
        if (Recognise(text) is { } name)
        {
            var isInDoubt = AllNames is null && IsDoubled(name) && !text.Contains(name, StringComparison.Ordinal);
            return new(new Response.Text(name), isInDoubt ? $"{Wording.Quote(text)} was read as if in capitals." : "");
        }

        if (AllNames is { } names)
        {
            throw Stranger(text, names);
        }

        Nesting.RequireBalanced(text);
        var bare = TypedMarkup.Tidy(text);
        return bare.Length == 0 || IsNoName(bare) ? null : new(new Response.Text(bare));
    }

    // A list or a question is no name, unless the question's own names look like that.
    private bool IsNoName(string text) =>
        Known.Count > 0 && Nesting.Has(text, Doubt()) && !Known.Any(known => Nesting.Has(known, Doubt()));

    [GeneratedRegex(@"\A\p{L}[\w'(){} ]*?(?:[:=]| is |'s ) *(?<name>[^:=]+)\z")]
    private static partial Regex Label();

    [GeneratedRegex(
        @"\A(?:(?:the|only|just|state|row|option|choice|chain|process) +(?<name>.+)|(?<name>.+) (?:only|state))\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Noun();

    [GeneratedRegex(@"\A(?:[(\[{](?<name>[^()\[\]{}]+)[)\]}]|(?<name>\w)\))\z")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"[,;?→]|->| (?:or|and) ")]
    private static partial Regex Doubt();
}
