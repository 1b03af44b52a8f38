using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>
/// Reads a chain that is typed as text: arrows or a table, and remarks such as "a, b show wet" and "start: a".
/// </summary>
internal sealed partial class ModelText(ModelDraft draft)
{
    public const string ArrowForm = "Write one arrow to a line, like `a -> b: 1/2`.";

    /// <summary>False if the text holds neither arrows nor a table.</summary>
    public bool Add(string text)
    {
        var marked = ArrowSign()
            .Replace(LabelledArrow().Replace(Statements.WithoutComments(text), "→ ${to}: ${weight}"), "→");
        if (marked.Contains('→', StringComparison.Ordinal))
        {
            var isStartAState = ArrowFromStart().IsMatch(marked);
            var lines = Statements.Lines(Nesting.Unwrap(marked));
            AddArrows([.. lines.SelectMany(line => OneArrowEach(line, isStartAState))]);
            return true;
        }

        var table = string.Join('\n', text.ReplaceLineEndings("\n").Split('\n').Select(WithoutRemarks));
        if (!table.Trim().Any(letter => char.IsWhiteSpace(letter) || letter is '[' or '&'))
        {
            return false;
        }

        draft.AddTable(ModelTable.Read(PrintedHeading().Replace(table, "")));
        return true;
    }

    /// <summary>Remarks that come beside a chain. A bare name is where it starts.</summary>
    public void AddRemarks(string text)
    {
        foreach (var line in Statements.Lines(text).Where(line => !AddRemark(line)))
        {
            draft.AddStart(line);
        }
    }

    // A line may have several arrows with commas between them, and "a -> b: 1/2, c: 1/2" is two from one state.
    private static IEnumerable<string> OneArrowEach(string line, bool isStartAState)
    {
        static int Count(string text, string marks) => Statements.Find(text, marks).Count;

        if (Count(line, "→") == 0 || (Count(line, "→") == 1 && Count(line, ":") < 2))
        {
            yield return line.TrimEnd(',');
            yield break;
        }

        var source = "";
        var pieces = Statements.AtCommas(line);
        foreach (var piece in pieces.All(one => Count(one, "→") < 2) ? pieces : Statements.Split(line, ","))
        {
            var isRemark = !isStartAState && StartRemark().IsMatch(piece);
            var isOnward = Count(piece, "→") == 0 && Count(piece, ":") == 1 && !isRemark;
            source = Statements.Find(piece, "→") is [var arrow] ? piece[..(arrow + 1)] : source;
            yield return isOnward ? source + piece : piece;
        }
    }

    private static ShapeException NoArrow(string line) =>
        new($"{Wording.Quote(line)} is not an arrow with a number on it. {ArrowForm}");

    // The columns of a table may be aligned, so a line without a remark is kept as it is.
    private string WithoutRemarks(string line)
    {
        var pieces = Statements.Lines(line);
        string[] kept = [.. pieces.Where(piece => !AddRemark(piece))];
        return kept.Length == pieces.Length ? line : string.Join("; ", kept);
    }

    private void AddArrows(string[] lines)
    {
        string[] arrows = [.. lines.Where(line => Statements.Find(line, "→").Count > 0 || !AddRemark(line))];
        var ends = Array.ConvertAll(arrows, line =>
            Statements.Split(line, "→") is [_, _] both ? both : throw NoArrow(line)
        );
        string[] sources = [.. ends.Select(both => both[0]).Distinct().OrderByDescending(name => name.Length)];
        foreach (var (line, both) in arrows.Zip(ends))
        {
            var (to, weight) = SplitTarget(both[1], sources) ?? throw NoArrow(line);
            draft.AddArrow(both[0], to, new Response.Text(weight));
        }
    }

    // Without a colon, the name ends where that of a known state does, or else before the last word.
    private static (string To, string Weight)? SplitTarget(string text, string[] sources)
    {
        bool Begins(string name) =>
            text.StartsWith(name, StringComparison.OrdinalIgnoreCase)
            && text.ElementAtOrDefault(name.Length) is ' ' or '\t' or ',';

        // A colon comes first, as a state may be called "k=1".
        if (Statements.Find(text, ":").Concat(Statements.Find(text, "=")).ToList() is [var mark, ..])
        {
            return mark > 0 ? (text[..mark], text[(mark + 1)..].Trim()) : null;
        }

        if (sources.Contains(text))
        {
            return null;
        }

        var end = Array.Find(sources, Begins)?.Length ?? LastWord().Match(text).Index;
        return end > 0 ? (text[..end], Leader().Replace(text[end..], "")) : null;
    }

    private bool AddRemark(string line)
    {
        if (StartRemark().Match(line) is { Success: true } start)
        {
            draft.AddStart(start.Groups["state"].Value);
            return true;
        }

        if (ShowsRemark().Match(line) is not { Success: true } shows)
        {
            return false;
        }

        var states = Conjunction().Replace(shows.Groups["states"].Value, ",");
        foreach (var state in Statements.Split(states, ","))
        {
            draft.AddShows(state, shows.Groups["observation"].Value);
        }

        return true;
    }

    // What a chain prints above its matrix.
    [GeneratedRegex(@"\A\s*[\w-]+ chain with [0-9]+ states?\n")]
    private static partial Regex PrintedHeading();

    // The lookaheads leave alone what is inside a quoted name.
    [GeneratedRegex(@"(?:-+>|=>|⟶|⇒|\\(?:to|rightarrow)\b)(?=[^""\n]*(?:""[^""\n]*""[^""\n]*)*(?:\n|\z))")]
    private static partial Regex ArrowSign();

    // Such as "a -1/2-> b". The minus of a state called -1 or k - 1 begins none.
    [GeneratedRegex(
        @"(?<=[^\s;,][ \t]+)(?:-|--+\s*)(?<weight>[^\s>;-][^>;\n]{0,60}?)\s*-+>\s*(?<to>[^;,:\r\n]+)(?=[;,\r\n]|\z)"
    )]
    private static partial Regex LabelledArrow();

    [GeneratedRegex(
        @"(?<![-+*/\s,])(?:,\s*|\s+)(?:(?:at|with) )?(?:(?:rate|probability|prob) )?\S+(?:\s+[-+*/]\s+\S+)*\z"
    )]
    private static partial Regex LastWord();

    [GeneratedRegex(@"\A[\s,]*(?:(?:at|with) )?(?:(?:rate|probability|prob) )?")]
    private static partial Regex Leader();

    [GeneratedRegex(
        @"\Astarts?(?:\s*[:=]|\s+(?:in|at|from)\s)\s*(?<state>.+)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex StartRemark();

    [GeneratedRegex(@"\bstart *→", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ArrowFromStart();

    [GeneratedRegex(
        @"\A(?<states>.+)\sshows?:?\s+(?<observation>.+)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ShowsRemark();

    [GeneratedRegex(@"\sand\s(?=[^""]*(?:""[^""]*""[^""]*)*\z)")]
    private static partial Regex Conjunction();
}
