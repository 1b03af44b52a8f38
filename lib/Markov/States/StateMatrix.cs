using System.Numerics;

namespace Markov;

/// <summary>A matrix of numbers whose rows and columns are labelled by states.</summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed partial class StateMatrix<T> : StateTable<T>
    where T : INumberBase<T>
{
    internal StateMatrix(StateSet rows, StateSet columns, Func<int, int, T> entry, Prose title)
        : base(rows, columns, entry, title) { }

    internal StateMatrix(StateSet rows, StateSet columns, T[][] entries, Prose title)
        : base(rows, columns, (i, j) => entries[i][j], title) { }

    internal StateMatrix(StateSet rows, StateSet columns, Panel<T> entries, Prose title)
        : base(rows, columns, (i, j) => entries[i, j], title) { }

    /// <summary>Every entry times a number.</summary>
    public static StateMatrix<T> operator *(T factor, StateMatrix<T> matrix) =>
        matrix.Map(value => factor * value, "Multiple");

    /// <summary>Every entry times a number.</summary>
    public static StateMatrix<T> operator *(StateMatrix<T> matrix, T factor) => factor * matrix;

    /// <summary>The sum, entry by entry.</summary>
    public static StateMatrix<T> operator +(StateMatrix<T> left, StateMatrix<T> right) =>
        left.Combine(right, (a, b) => a + b, "Sum");

    /// <summary>The difference, entry by entry.</summary>
    public static StateMatrix<T> operator -(StateMatrix<T> left, StateMatrix<T> right) =>
        left.Combine(right, (a, b) => a - b, "Difference");

    /// <summary>One row, as a vector over the columns.</summary>
    public StateVector<T> Row(object state)
    {
        var i = Rows.IndexOf(state);
        return new(
            Columns,
            [.. Enumerable.Range(0, Columns.Count).Select(j => At(i, j))],
            $"{(IsTransposed ? "to" : "from")} {Rows[i]}"
        );
    }

    /// <summary>One column, as a vector over the rows.</summary>
    public StateVector<T> Column(object state) => Transpose().Row(state);

    /// <summary>The sum of each row.</summary>
    public StateVector<T> RowSums() => new(Rows, [.. ToRows().Select(Arithmetic<T>.Sum)], "row sum");

    /// <summary>The matrix with rows and columns exchanged. For P this is the column form.</summary>
    public StateMatrix<T> Transpose() =>
        new(Columns, Rows, (i, j) => At(j, i), $"{Title}, transposed")
        {
            IsTransposed = !IsTransposed,
            Corner = Corner,
        };

    /// <summary>The same matrix in floating point.</summary>
    public StateMatrix<double> ToDouble() => Map(Arithmetic<T>.ToDouble, Title);

    internal StateMatrix<TOther> Map<TOther>(Func<T, TOther> convert, Prose title)
        where TOther : INumberBase<TOther> =>
        new(Rows, Columns, Array.ConvertAll(ToRows(), row => row.Select(convert).ToArray()), title)
        {
            IsTransposed = IsTransposed,
            Corner = Corner,
        };

    private StateMatrix<T> Combine(StateMatrix<T> other, Func<T, T, T> combine, Prose title)
    {
        var aligned = other.InOrderOf(Rows, Columns);
        return new(
            Rows,
            Columns,
            Dense.Create(Rows.Count, Columns.Count, (i, j) => combine(At(i, j), aligned[i][j])),
            title
        )
        {
            IsTransposed = IsTransposed,
        };
    }

    private T[][] InOrderOf(StateSet rows, StateSet columns)
    {
        var (rowOrder, columnOrder) = (Positions(Rows).InOrderOf(rows), Positions(Columns).InOrderOf(columns));
        return new StateMatrix<T>(rows, columns, (i, j) => At(rowOrder[i], columnOrder[j]), Title).ToRows();

        static StateVector<int> Positions(StateSet states) =>
            new(states, [.. Enumerable.Range(0, states.Count)], "position");
    }
}
