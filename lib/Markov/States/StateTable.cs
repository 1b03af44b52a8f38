using System.Collections;

namespace Markov;

/// <summary>One value per pair of states. The row is where the chain is, and the column is where it goes.</summary>
/// <typeparam name="TValue">The type of the values.</typeparam>
public class StateTable<TValue> : Result, IWrittenAsMatrix
{
    internal StateTable(StateSet rows, StateSet columns, Func<int, int, TValue> entry, Prose title) =>
        (Rows, Columns, At, Title) = (rows, columns, entry, title);

    /// <summary>The states that label the rows.</summary>
    public StateSet Rows { get; }

    /// <summary>The states that label the columns.</summary>
    public StateSet Columns { get; }

    /// <summary>An entry by position, whatever storage lies behind it.</summary>
    internal Func<int, int, TValue> At { get; }

    internal Prose Title { get; }

    /// <summary>Whether this is a column form, in which the column is "from" and the row is "to".</summary>
    internal bool IsTransposed { get; init; }

    /// <summary>What the labels are, where rows and columns do not mean "from" and "to".</summary>
    internal string? Corner { get; init; }

    /// <summary>The entry in a row and a column, both given by the state's name.</summary>
    /// <exception cref="MarkovException">There is no such state.</exception>
    public TValue this[object row, object column] => At(Rows.IndexOf(row), Columns.IndexOf(column));

    /// <summary>The entries as a plain array, in the order of <see cref="Rows"/> and <see cref="Columns"/>.</summary>
    public TValue[,] ToArray()
    {
        var rows = ToRows();
        var entries = new TValue[Rows.Count, Columns.Count];
        for (var i = 0; i < Rows.Count; i++)
        {
            for (var j = 0; j < Columns.Count; j++)
            {
                entries[i, j] = rows[i][j];
            }
        }

        return entries;
    }

    IEnumerable<IEnumerable> IWrittenAsMatrix.MatrixRows() => ToRows();

    /// <summary>A fresh copy of the entries, as an array of rows.</summary>
    public TValue[][] ToRows()
    {
        Limits.RequireDense<double>(Math.Min(Rows.Count, Columns.Count), "This");
        return Dense.Create(Rows.Count, Columns.Count, At);
    }

    internal Table ToTable() =>
        Table.Of(
            Rows.Count,
            Columns.Count + 1,
            j => j > 0 ? Columns[j - 1] : Corner ?? (IsTransposed ? @"to \ from" : @"from \ to"),
            (i, j) => j > 0 ? At(i, j - 1) : Rows[i]
        );

    internal override IEnumerable<Block> Describe() => [new Block.Heading(Title), ToTable()];
}
