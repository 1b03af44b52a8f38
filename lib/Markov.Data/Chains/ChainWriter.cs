using System.Numerics;
using System.Text;

namespace Markov.Data;

/// <summary>Writes a chain as text. In every format a state's name stays text.</summary>
internal static class ChainWriter
{
    private const int MostCsvStates = 2_000;
    private const int MostLatexStates = 100;
    private const int LongestShortDecimal = 14;

    public static void Save<T>(Chain<T> chain, string path, bool overwrite)
        where T : INumberBase<T>
    {
        var bytes = Encoding.UTF8.GetBytes(TextFor(chain, path));
        try
        {
            // Running a cell twice is no reason to complain.
            if (!overwrite && File.Exists(path) && !AtomicFile.Holds(path, bytes))
            {
                throw new MarkovException(
                    $"{path} already exists, and was left as it is. "
                        + "Choose another name, or pass `overwrite: true` to replace it."
                );
            }

            // In a path that a user typed, a missing folder is most likely a slip.
            AtomicFile.Write(path, bytes, overwrite, createFolder: false);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new MarkovException(
                $"{path} cannot be written. Check that its folder exists, that you may write there, "
                    + "and that no other program has it open.",
                error
            );
        }
    }

    private static string TextFor<T>(Chain<T> chain, string path)
        where T : INumberBase<T> =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".CSV" => Csv(chain),
            ".JSON" => ChainJson.Write(chain),
            ".MTX" => MatrixMarket.Write(chain),
            ".TEX" => Latex(chain),
            ".DOT" or ".GV" => Dot(chain),
            _ => throw new MarkovException(
                $"The name {Wording.Quote(path)} does not say which format to write. "
                    + "End it in .csv, .json, .mtx, .tex or .dot."
            ),
        };

    private static IEnumerable<T> Row<T>(Chain<T> chain, int i)
        where T : INumberBase<T> => Enumerable.Range(0, chain.States.Count).Select(j => chain.Entries[i, j]);

    private static string Csv<T>(Chain<T> chain)
        where T : INumberBase<T>
    {
        Limits.RequireStates(
            chain.States.Count,
            MostCsvStates,
            "A matrix in CSV",
            "Save the chain as .json, which lists only its arrows."
        );
        string[] names = [.. chain.States.Select(state => CsvWriter.StateName(state.Name))];
        var header = names.Prepend("from");
        var rows = names.Select((name, i) => Row(chain, i).Select(CsvEntry).Prepend(name));
        return CsvWriter.Join(rows.Prepend(header), ',');
    }

    private static string CsvEntry<T>(T value)
        where T : INumberBase<T>
    {
        var text = JsonOutput.Number(value);
        if (value is Fraction exact)
        {
            // A spreadsheet would make a date of 1/2.
            return AsShortDecimal(exact) ?? text;
        }

        // It would also run -λ as a formula.
        return text.StartsWith('-') && !NumberStyle.IsNumber(text) ? $"({text})" : text;
    }

    private static string? AsShortDecimal(Fraction value)
    {
        var digits = JsonOutput.Number(value.ToDouble());
        var isExact = digits.Length <= LongestShortDecimal && Fraction.TryParse(digits, out var read) && read == value;
        return isExact ? digits : null;
    }

    private static string Latex<T>(Chain<T> chain)
        where T : INumberBase<T>
    {
        Limits.RequireStates(
            chain.States.Count,
            MostLatexStates,
            "A matrix in LaTeX",
            "Save the chain as .csv or .json."
        );
        string[] names = [.. chain.States.Select(state => Formula.Of(state).ToLatex())];
        var rows = names.Select((name, i) => Row(chain, i).Select(entry => Formula.Of(entry).ToLatex()).Prepend(name));
        string[] lines =
        [
            @"\[",
            @"\begin{array}{l|" + new string('c', names.Length) + "}",
            $@" & {string.Join(" & ", names)} \\ \hline",
            string.Join(" \\\\\n", rows.Select(row => string.Join(" & ", row))),
            @"\end{array}",
            @"\]",
        ];
        return string.Join('\n', lines) + "\n";
    }

    private static string Dot<T>(Chain<T> chain)
        where T : INumberBase<T>
    {
        var nodes = chain.States.Select((state, i) => $"  s{i} [label={DotLabel(state.Name)}];\n");
        var edges = chain.Arrows.Select(arrow =>
            $"  s{chain.States.IndexOf(arrow.From)} -> s{chain.States.IndexOf(arrow.To)} "
            + $"[label={DotLabel(JsonOutput.Number(arrow.Weight))}];\n"
        );
        return $"digraph chain {{\n  rankdir=LR;\n{string.Concat(nodes)}{string.Concat(edges)}}}\n";
    }

    private static string DotLabel(string text) => $"\"{string.Concat(text.Select(DotLetter))}\"";

    // Graphviz reads backslash escapes and HTML entities in a quoted label.
    private static string DotLetter(char letter) =>
        letter switch
        {
            '\\' or '"' => "\\" + letter,
            '&' => "&amp;",
            _ when char.IsControl(letter) => " ",
            _ => letter.ToString(),
        };
}
