using System.Collections;

namespace Markov;

/// <summary>
/// Puts headings, prose, formulas and tables together, in no particular format. Plain text, LaTeX and HTML are all
/// written from that one description.
/// </summary>
public sealed class ReportBuilder
{
    private readonly List<Block> blocks = [];

    /// <summary>Adds a line in bold.</summary>
    public ReportBuilder Heading(Phrase text) => With(new Block.Heading(text.Proofread().ToProse()));

    /// <summary>Adds a paragraph, displayed mathematics, or the whole of another result.</summary>
    public ReportBuilder Add(Phrase content) => With(content.Proofread().ToBlocks());

    /// <summary>Adds a remark in small print.</summary>
    public ReportBuilder Note(Phrase text) => With(new Block.Note(text.Proofread().ToProse()));

    /// <summary>Adds a warning that stands out.</summary>
    public ReportBuilder Warning(Phrase text) => With(new Block.Note(text.Proofread().ToProse(), IsWarning: true));

    /// <summary>Adds displayed mathematics, one formula per line. The lines need no dollar signs.</summary>
    public ReportBuilder Equations(params IEnumerable<Phrase> lines) =>
        With(new Block.Equations([.. lines.Select(line => line.ToProofreadFormula())]));

    /// <summary>Adds named values, one per row.</summary>
    public ReportBuilder Facts(params IEnumerable<(string Name, object? Value)> facts) =>
        With(new Table([], [.. facts.Select(fact => new[] { fact.Name, Entry(fact.Value) })]));

    /// <summary>Adds a table whose first column names the rows. A large one is abridged, and says so.</summary>
    /// <param name="header">The heading of each column.</param>
    /// <param name="rows">
    /// An entry is a number of any type, a state, a string, which stays text, a <see cref="Phrase"/>, or null for none.
    /// </param>
    /// <exception cref="MarkovException">There are no columns, or a row is not as long as the header.</exception>
    public ReportBuilder Table(IEnumerable<object?> header, IEnumerable<object?[]> rows)
    {
        var (headings, entries) = (header.ToArray(), rows.ToArray());
        if (headings.Length == 0)
        {
            throw new MarkovException("The table's header is empty. Give a heading for each column.");
        }

        if (Array.FindIndex(entries, row => row.Length != headings.Length) is >= 0 and var uneven)
        {
            throw new MarkovException(
                $"Row {Wording.Whole(uneven + 1)} of the table has "
                    + $"{Wording.Count(entries[uneven].Length, "entry", "entries")}, but its header has "
                    + $"{Wording.Whole(headings.Length)}. Give null for an empty entry."
            );
        }

        return With(
            Markov.Table.Of(entries.Length, headings.Length, j => Entry(headings[j]), (i, j) => Entry(entries[i][j]))
        );
    }

    /// <summary>What has been added so far, as a result that shows itself.</summary>
    public Report ToReport() => new(blocks);

    private static object? Entry(object? value) =>
        value switch
        {
            Phrase phrase => phrase.Proofread().ToProse(),
            (IEnumerable or Result) and not (string or IQuantity) => (Prose)$"{InsertedValue.InSentence(value)}",
            _ => value,
        };

    private ReportBuilder With(params IEnumerable<Block> more)
    {
        blocks.AddRange(more);
        return this;
    }
}
