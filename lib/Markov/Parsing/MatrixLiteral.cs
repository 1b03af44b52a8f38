using System.Text.RegularExpressions;

namespace Markov;

/// <summary>
/// Splits a matrix written as code: <c>[1 0; 0 1]</c> as in MATLAB, or nested lists as in NumPy, JSON, C# and
/// Mathematica.
/// </summary>
internal static partial class MatrixLiteral
{
    public static bool Matches(string text) => Opening().IsMatch(WithoutComments(text)) || IsOneLine(text);

    public static IEnumerable<Grid> Readings(string text, TableContent content)
    {
        var rows = Rows(IsOneLine(text) ? $"[{text}]" : WithoutComments(text));
        var texts = rows.ConvertAll(row => row.Text);
        if (texts.Exists(row => row.Contains(',', StringComparison.Ordinal) && !Delimited.HasOnlyDecimalCommas(row)))
        {
            yield return Split(rows, ',', row => row.Trim().TrimEnd(','));
            yield return Split(rows, Delimited.Spaces, row => row.Replace(',', ' '));
            yield break;
        }

        yield return Split(rows, Delimited.Spaces, row => row);
        if (content == TableContent.Symbols)
        {
            yield return Split(rows, Delimited.Spaces, AlignedText.JoinOperators);
        }
    }

    private static bool IsOneLine(string text) =>
        text.Contains(';', StringComparison.Ordinal) && !text.AsSpan().Trim().ContainsAny('\n', '[', '{');

    private static string WithoutComments(string text) =>
        Comment().Replace(text, match => new string(' ', match.Length));

    private static Grid Split(List<(int Line, string Text)> rows, char separator, Func<string, string> prepare) =>
        new(
            rows.ConvertAll(row => new TextRow(
                row.Line,
                Delimited.Split([prepare(row.Text)], separator).SelectMany(split => split.Cells).ToArray()
            )),
            separator,
            IsBare: true
        );

    private static List<(int Line, string Text)> Rows(string text)
    {
        var start = Opening().Match(text).Length;
        var lists = InnermostList().Matches(text, start);
        var (rows, at, line) = (new List<(int, string)>(), 0, 1);
        foreach (Match list in lists)
        {
            RequireOnly(Between(), text, Math.Max(at, start), list.Index);
            line += text.AsSpan(at..list.Index).Count('\n');

            // One list holds all the rows. Of several, each is a row, however its lines are broken.
            var inside = list.Groups[1].Value;
            foreach (var row in lists.Count == 1 ? MatlabRow().Matches(inside).Select(match => match.Value) : [inside])
            {
                rows.Add((line, Continuation().Replace(row, " ").Replace('\n', ' ').TrimEnd(';')));
                line += row.AsSpan().Count('\n');
            }

            at = list.Index + list.Length;
        }

        RequireOnly(Closing(), text, Math.Max(at, start), text.Length);
        return rows;
    }

    // A factor or a transposition beside the brackets changes the matrix, so nothing there is passed over.
    private static void RequireOnly(Regex allowed, string text, int from, int to)
    {
        var stray = from + allowed.Match(text, from, to - from).Length;
        if (stray < to)
        {
            throw new MarkovException(
                $"Line {text.AsSpan(0, stray).Count('\n') + 1}: "
                    + $"{Wording.Quote(text[stray..to].Trim())} is not part of a plain matrix. "
                    + $"Close every bracket, and write the entries out without a factor or a transposition."
            );
        }
    }

    [GeneratedRegex(
        @"\A\s*(?:(?:import|from) .*\n\s*)*(?:(?:var )?[\w.]+\s*(?::?=|<-)\s*)?(?:[\w.]+\(\s*)?"
            + @"(?=\[\s*[\[\-−+.0-9(""']|\{\s*\{|\[[^\[\]]*\]\s*;?\s*\z)"
    )]
    private static partial Regex Opening();

    [GeneratedRegex(@"^[ \t]*(?:[%#]|//|```).*|(?<=[\s;,\]])(?:#|//|% *\p{L}).*|(?<=\.\.\.).+", RegexOptions.Multiline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"[\[{]([^\[\]{}]*)[\]}]")]
    private static partial Regex InnermostList();

    [GeneratedRegex(@"(?:\.\.\.[ ]*\n|[^;\n])*[;\n]?")]
    private static partial Regex MatlabRow();

    [GeneratedRegex(@"\.\.\.[ ]*\n")]
    private static partial Regex Continuation();

    [GeneratedRegex(@"\G[\s,;\[\]{}]*")]
    private static partial Regex Between();

    [GeneratedRegex(@"\G[\s,\]}]*(?:dtype\s*=\s*[\w.'""]+\s*)?\)?[\s;]*")]
    private static partial Regex Closing();
}
