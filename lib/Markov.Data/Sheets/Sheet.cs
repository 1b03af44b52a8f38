namespace Markov.Data;

/// <summary>A table of records with named columns.</summary>
public sealed class Sheet : Result
{
    private readonly TextRow[] rows;
    private readonly char separator;

    internal Sheet(IEnumerable<TextRow> all, char separator)
        : this([.. all.Take(1).SelectMany(row => row.Cells).Select(name => name.Trim())], [.. all.Skip(1)], separator)
    {
    }

    private Sheet(IReadOnlyList<string> columns, TextRow[] rows, char separator) => (Columns, this.rows, this.separator) = (columns, rows, separator);

    /// <summary>The names of the columns.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The number of rows, without the header.</summary>
    public int Count => rows.Length;

    /// <summary>The rows in which a column has the given value.</summary>
    public Sheet Where(string column, object value)
    {
        var index = IndexOf(column);
        return new(Columns, [.. rows.Where(row => row[index].Text == State.NameOf(value))], separator);
    }

    /// <summary>A column as text.</summary>
    public string[] Texts(string column) => [.. Cells(column).Select(cell => cell.Text)];

    /// <summary>A column as numbers.</summary>
    public double[] Numbers(string column) => [.. Cells(column).Select(new NumberStyle(Texts(column), separator).Read<double>)];

    internal override IEnumerable<Block> Describe() =>
        [Table.Of(Count, Columns.Count + 1, j => j == 0 ? "line" : Columns[j - 1], (i, j) => j == 0 ? rows[i].Line : rows[i][j - 1].Text)];

    private IEnumerable<TextCell> Cells(string column) => IndexOf(column) is var index ? rows.Select(row => row[index]) : [];

    private int IndexOf(string column) => Columns.ToList().IndexOf(column) is >= 0 and var index ? index : throw new MarkovException(
        $"There is no column {Wording.Quote(column)}.{Wording.DidYouMean(column, Columns)} The columns are {Wording.List(Columns.Select(Wording.Quote))}.");
}
