using System.Text.RegularExpressions;

namespace Markov.Problems;

/// <summary>
/// Reads the names of a tuple that is written in the call itself. It is all that a program has, since no host reads
/// its source.
/// </summary>
/// <param name="source">The answer's text.</param>
/// <param name="host">What a host has found besides, if anything.</param>
internal sealed partial class WrittenTuple(string source, ISourceNotes? host = null) : ISourceNotes
{
    private static readonly string[] NotNames = ["true", "false", "null", "default", "this"];

    public TupleNames? Names =>
        host?.Names ?? Read(TextOrComment().Replace(source, " "), ResponseReader.DeepestNesting);

    public IReadOnlyList<WholeDivision> LostFractions() => host?.LostFractions() ?? [];

    private static TupleNames? Read(string code, int depth) =>
        (depth == 0 ? null : Members(code.Trim())) switch
        {
            null => null,
            [var inBrackets] => Read(inBrackets, depth - 1),
            var members => TupleNames.Of(
                OwnNames(members),
                [.. members.Select(one => Read(Label().Replace(one, ""), depth - 1))]
            ),
        };

    // As in C#, a name that two members would take is given to neither.
    private static string?[] OwnNames(List<string> members)
    {
        string?[] found = [.. members.Select(NameOf)];
        return [.. found.Select(name => found.Count(other => other == name) == 1 ? name : null)];
    }

    private static string? NameOf(string member)
    {
        var label = Label().Match(member);
        var name = (label.Success ? label : Variable().Match(member)).Groups["name"].Value;
        return name.Length == 0 || NotNames.Contains(name) || Position().IsMatch(name) ? null : name;
    }

    /// <summary>Null unless the code is one pair of parentheses.</summary>
    private static List<string>? Members(string code)
    {
        if (code is not ['(', .., ')'])
        {
            return null;
        }

        var (members, start, depth) = (new List<string>(), 1, 0);
        for (var at = 1; at < code.Length - 1 && depth >= 0; at++)
        {
            switch (code[at])
            {
                case '(' or '[' or '{':
                    depth++;
                    break;
                case ')' or ']' or '}':
                    depth--;
                    break;
                case ',' when depth == 0:
                    members.Add(code[start..at]);
                    start = at + 1;
                    break;
            }
        }

        return depth == 0 ? [.. members, code[start..^1]] : null;
    }

    [GeneratedRegex("""(?s:/\*.*?\*/)|//.*|"(\\.|[^"\\])*"|'(\\.|[^'\\])*'""")]
    private static partial Regex TextOrComment();

    [GeneratedRegex(@"^\s*@?(?<name>[\p{L}_]\w*)\s*:(?!:)")]
    private static partial Regex Label();

    [GeneratedRegex(@"^\s*([\p{L}_]\w*\.)*@?(?<name>[\p{L}_]\w*)\s*$")]
    private static partial Regex Variable();

    [GeneratedRegex("^Item[0-9]+$")]
    private static partial Regex Position();
}
