using System.Numerics;
using System.Text;

namespace Markov.Data;

/// <summary>Writes a chain as text. In every format a state's name stays text.</summary>
internal static class ChainWriter
{
    private const int MostCsvStates = 2_000;
    private const int MostLatexStates = 100;

    public static void Save<T>(Chain<T> chain, string path, bool overwrite)
        where T : INumberBase<T>
    {
        var bytes = Encoding.UTF8.GetBytes(
            Path.GetExtension(path).ToUpperInvariant() switch
            {
                ".CSV" => Csv(chain),
                ".JSON" => ChainJson.Write(chain),
                ".MTX" => MatrixMarket.Write(chain),
                ".TEX" => Latex(chain),
                ".DOT" or ".GV" => Dot(chain),
                _ => throw new MarkovException(
                    $"The name {Wording.Quote(path)} does not say which format to write. "
                        + $"End it in .csv, .json, .mtx, .tex or .dot."
                ),
            }
        );
        var draft = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            // Running a cell twice is no reason to complain.
            if (File.Exists(path) && !overwrite)
            {
                if (new FileInfo(path).Length == bytes.Length && File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes))
                {
                    return;
                }

                throw new MarkovException(
                    $"{path} already exists, and was left as it is. "
                        + $"Choose another name, or pass `overwrite: true` to replace it."
                );
            }

            File.WriteAllBytes(draft, bytes);
            File.Move(draft, path, overwrite);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw new MarkovException(
                $"{path} cannot be written. Check that its folder exists, that you may write there, "
                    + $"and that no other program has it open.",
                error
            );
        }
    }

    private static string Csv<T>(Chain<T> chain)
        where T : INumberBase<T>
    {
        Limits.RequireStates(
            chain.States.Count,
            MostCsvStates,
            "A matrix in CSV",
            "Save the chain as .json, which lists only its arrows."
        );
        string[] names = [.. chain.States.Select(state => Quoted(Labels.Guard(state.Name)))];
        var rows = names.Select(
            (name, i) =>
                $"{name},{string.Join(',', Enumerable.Range(0, names.Length).Select(j => Entry(chain.Entries[i, j])))}\n"
        );

        // Without the mark, Excel reads UTF-8 as a Windows code page.
        var text = $"from,{string.Join(',', names)}\n{string.Concat(rows)}";
        return Ascii.IsValid(text) ? text : '\uFEFF' + text;

        static string Quoted(string name) =>
            name.All(char.IsLetterOrDigit) ? name : $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    // A spreadsheet would make a date of 1/2, so a fraction that is a short decimal is written as one.
    private static string Entry<T>(T value)
        where T : INumberBase<T> =>
        JsonOutput.Number(value) is var text && value is Fraction exact
            ? JsonOutput.Number(exact.ToDouble()) is { Length: <= 14 } brief
            && Fraction.TryParse(brief, out var read)
            && read == exact
                ? brief
                : text
            : text.StartsWith('-') && !NumberStyle.IsNumber(text)
                ? $"({text})"
                : text;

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
        var rows = names.Select(
            (name, i) =>
                $"{name} & "
                + $"{string.Join(" & ", Enumerable.Range(0, names.Length).Select(j => Formula.Of(chain.Entries[i, j]).ToLatex()))}"
        );
        return $"\\[\n\\begin{{array}}{{l|{new string('c', names.Length)}}}\n & {string.Join(" & ", names)} \\\\ "
            + $"\\hline\n{string.Join(" \\\\\n", rows)}\n\\end{{array}}\n\\]\n";
    }

    private static string Dot<T>(Chain<T> chain)
        where T : INumberBase<T>
    {
        var nodes = chain.States.Select((state, i) => $"  s{i} [label={Quoted(state.Name)}];\n");
        var edges = chain.Arrows.Select(arrow =>
            $"  s{chain.States.IndexOf(arrow.From)} -> s{chain.States.IndexOf(arrow.To)} "
            + $"[label={Quoted(JsonOutput.Number(arrow.Weight))}];\n"
        );
        return $"digraph chain {{\n  rankdir=LR;\n{string.Concat(nodes)}{string.Concat(edges)}}}\n";

        // Graphviz reads backslash escapes and HTML entities in a quoted label.
        static string Quoted(string text) =>
            $"\"{string.Concat(text.Select(letter => letter switch
        {
            '\\' or '"' => "\\" + letter,
            '&' => "&amp;",
            _ => char.IsControl(letter) ? " " : letter.ToString(),
        }))}\"";
    }
}
