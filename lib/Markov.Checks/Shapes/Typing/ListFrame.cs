using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>A typed list or matrix, and what stands around its brackets: <c>(1/4) [3 1; 2 2]ᵀ hours</c>.</summary>
/// <param name="Body">The list itself.</param>
internal sealed partial record ListFrame(string Body)
{
    /// <summary>The names that an equation's left side gives the members, as in <c>(rain, sun) = (1, 0)</c>.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    public bool IsTransposed { get; init; }

    /// <summary>Whether no factor or unit stands beside the list.</summary>
    public bool IsPlain => Before.Length + After.Length + Unit.Length == 0;

    private string Before { get; init; } = "";

    private string After { get; init; } = "";

    private string Unit { get; init; } = "";

    /// <summary>Reads a typed list, which may be one side of an equation and have a factor or a unit beside it.</summary>
    /// <param name="text">What was typed.</param>
    /// <param name="naming">The names of the members, or null if they have none.</param>
    /// <param name="read">Reads the list itself.</param>
    public static Reading? Read(string text, Naming? naming, Func<ListFrame, Reading?> read)
    {
        bool IsName(string name) => naming?.IsName(name) == true;

        Nesting.RequireShallow(text);
        var plain = TypedMarkup.WithoutCode(TypedMarkup.Tidy(text));
        var lead = Lead().Match(plain);
        if (lead.Success && IsHeading(lead.Groups["name"].Value, plain[lead.Length..], IsName))
        {
            naming?.RequireOrder(lead.Value);
            plain = plain[lead.Length..];
        }

        var sides = EqualSides.Of(plain);
        var isEquation = sides.Length > 1 && IsEquation(sides, IsName);
        var reading = isEquation
            ? ReadEquation(sides, naming, read)
            : ReadSide(sides is [var only] ? only.Text : plain, null, read);
        if (reading is null)
        {
            Nesting.RequireBalanced(text);
        }

        return reading;
    }

    /// <summary>An entry with the list's factor and unit written into it.</summary>
    public Response? Around(Response? entry)
    {
        if (entry is not Response.Text { Value: var text })
        {
            return entry;
        }

        var product = Before.Length + After.Length == 0 ? text : $"{Before}({text}){After}";
        return new Response.Text(Unit.Length == 0 ? product : $"{product} {Unit}");
    }

    /// <summary>A row of a matrix, as a list with the matrix's factor and unit beside it.</summary>
    public string AroundRow(string row) => IsPlain ? row : $"{Before}[{Nesting.Unwrap(row)}]{After} {Unit}".TrimEnd();

    private static bool IsHeading(string name, string rest, Func<string, bool> isName) =>
        !isName(name)
        && (
            Nesting.IsWrapped(rest)
            || !Nesting.Has(rest, MarkerOrVerb())
            || name.Length < 3
            || rest.Split(' ', ':', '=').Take(1).Any(isName)
        );

    // "v = (1, 0)" is one, and "sun = 1, rain = 0" is not.
    private static bool IsEquation(EqualSide[] sides, Func<string, bool> isName)
    {
        var namesMembers = sides.Length > 2 && isName(sides[0].Text) && Lists(sides[1].Text).Count > 0;
        if (namesMembers || sides[..^1].Any(side => ListText.HasSeparator(side.Text)))
        {
            return false;
        }

        var last = sides[^1].Text;
        var isBracketed = Lists(last).Count > 0 && !ListText.HasSeparator(last);
        return isBracketed || (sides.Length == 2 && !isName(sides[0].Text) && ListText.IsList($"[{last}]"));
    }

    private static Reading? ReadEquation(EqualSide[] sides, Naming? naming, Func<ListFrame, Reading?> read)
    {
        var earlierSides = sides[..^1];
        EqualSides.RequireOneStatement(
            earlierSides.Where(side => side.Text is [var first, ..] && !char.IsLetter(first))
        );
        var names = earlierSides.Select(side => LabelsIn(side.Text, naming)).FirstOrDefault(found => found is not null);
        names ??= NamesIn(sides[0].Text);
        if (names is null)
        {
            Array.ForEach(earlierSides, side => naming?.RequireOrder(side.Text));
        }

        if (ReadSide(sides[^1].Text, names, read) is not { } last)
        {
            return null;
        }

        var values = new List<(EqualSide, Reading)>();
        foreach (var side in earlierSides.Where(side => Lists(side.Text).Count > 0 && NamesIn(side.Text) is null))
        {
            if (Attempts.OrNull(() => ReadSide(side.Text, names, read)) is { } earlier && !HasSymbols(earlier.Value))
            {
                values.Add((side, earlier));
            }
        }

        return EqualSides.Choose([.. values, (sides[^1], last)]);
    }

    private static bool HasSymbols(Response value) =>
        value is Response.Items items ? items.Values.Any(HasSymbols) : value is Response.Expression;

    // The question's own names, in "(rain, sun)", "π(rain, sun)" or "(π0, π1)ᵀ".
    private static string[]? LabelsIn(string side, Naming? naming)
    {
        if (Lists(side) is not [var list] || !side[..list.Start].All(char.IsLetter))
        {
            return null;
        }

        var isAlone = Transposition().Replace(side[list.End..], "").Length == 0;
        return isAlone && NamesIn(side[list]) is { } names && naming?.AreNames(names) == true ? names : null;
    }

    private static string[]? NamesIn(string side)
    {
        var members = Nesting.IsWrapped(side) ? ListText.Split(side) : [];
        return members.Length > 1 && members.All(member => MemberName().IsMatch(member)) ? members : null;
    }

    private static Reading? ReadSide(string side, string[]? names, Func<ListFrame, Reading?> read)
    {
        var bare = new ListFrame(TypedMarkup.Tidy(side)) { Names = names };
        if (Framed(bare.Body) is not { } framed)
        {
            return read(bare);
        }

        var asItStands = CommonFactor().IsMatch(bare.Body) ? null : Attempts.OrNull(() => read(bare));
        return asItStands ?? read(framed with { Names = names });
    }

    // Null unless the text is one list with a factor, a transposition or a unit beside it.
    private static ListFrame? Framed(string text)
    {
        if (CommonFactor().Match(text) is { Success: true } printed)
        {
            text = $"{printed.Value} [{text[printed.Length..]}]";
        }

        if (Lists(text) is not [var list] || text[list] == text)
        {
            return null;
        }

        var (before, after) = (text[..list.Start].Trim(), text[list.End..].Trim());
        var isSum = Nesting.Outside(before, Sum()).Any(sign => sign.Index > 0);
        if (
            isSum
            || ListText.HasSeparator(CommaInNumber().Replace(before + after, "."))
            || Nesting.Has(before, Marker())
        )
        {
            return null;
        }

        var transposition = Transposition().Match(after);
        var (factor, unit) = FactorAndUnit(after[transposition.Length..].Trim());
        return factor is null
            ? null
            : new(text[list])
            {
                Before = AsFactor(before),
                After = factor,
                Unit = unit,
                IsTransposed = transposition.Success,
            };
    }

    private static List<Range> Lists(string text) =>
        [.. Nesting.Groups(text).Where(group => ListText.IsList(text[group]))];

    private static string AsFactor(string before) =>
        Times().Replace(before, "").Trim() switch
        {
            "" => "",
            "-" or "−" => "-",
            var factor => $"({factor})*",
        };

    // The factor is null if what follows the list is neither.
    private static (string? Factor, string Unit) FactorAndUnit(string after)
    {
        if (after is "" or "%")
        {
            return (after.Length == 0 ? "" : "/100.0", "");
        }

        if (AnswerUnit.Parse(after) is not null && after.Length > 3 || AnswerUnit.IsWord(after))
        {
            return ("", after);
        }

        return (
            Operation().IsMatch(after) && ListText.Terms(after).Length <= 2 && !Nesting.Has(after, Sum())
                ? after
                : null,
            ""
        );
    }

    // "Answer:" or "The vector is".
    [GeneratedRegex(@"\A(?<name>[\p{L}' ]{1,80}?)(?::(?!=)| (?:is|are) )\s*")]
    private static partial Regex Lead();

    [GeneratedRegex("[:=]| is ")]
    private static partial Regex MarkerOrVerb();

    [GeneratedRegex("(?<=[0-9]),(?=[0-9])")]
    private static partial Regex CommaInNumber();

    [GeneratedRegex("[:=]")]
    private static partial Regex Marker();

    [GeneratedRegex(@"\A[\p{L}\\][^-−+*/]*\z")]
    private static partial Regex MemberName();

    // MATLAB prints "1.0e+03 *" above the entries.
    [GeneratedRegex(@"\A1\.0e[-+][0-9]+ \*(?= +[-0-9])")]
    private static partial Regex CommonFactor();

    [GeneratedRegex(@"\A(?:\.?['′’]|ᵀ|\.T\b|\^ *(?:[Tt⊤]|\\top|\\intercal|\{ *(?:[Tt⊤]|\\top|\\intercal) *\}))")]
    private static partial Regex Transposition();

    [GeneratedRegex(@"(?:\.?\*|[·⋅×]|\\cdot|\\times|(?<=[0-9)] )x)\z")]
    private static partial Regex Times();

    [GeneratedRegex(@"\A(?:[/*·⋅×÷]|\\cdot|\\times)")]
    private static partial Regex Operation();

    [GeneratedRegex(@"(?<![\^eE*/])[-−+]")]
    private static partial Regex Sum();
}
