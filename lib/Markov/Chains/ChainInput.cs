using System.Numerics;

namespace Markov;

/// <summary>Turns arrays, arrows and rules into states and a matrix, for chains of either kind.</summary>
internal static class ChainInput
{
    public static T[][] Rows<T>(T[,] matrix) =>
        Dense.Create(matrix.GetLength(0), matrix.GetLength(1), (i, j) => matrix[i, j]);

    public static Fraction[][] Exact(int[][] rows) =>
        Array.ConvertAll(rows, row => Array.ConvertAll(row, value => (Fraction)value));

    public static (StateSet States, SparseMatrix<T> Entries) FromRows<T>(T[][] rows, IEnumerable<object>? names)
        where T : INumberBase<T>
    {
        var states = names is null ? StateSet.Numbered(rows.Length) : StateSet.Declare(names);
        if (states.Count != rows.Length)
        {
            throw new MarkovException(
                $"The matrix has {Wording.Count(rows.Length, "row")}, "
                    + $"but {Wording.Count(states.Count, "state is", "states are")} named. Give one name per row."
            );
        }

        var uneven = Array.FindIndex(rows, row => row.Length != rows.Length);
        return uneven < 0
            ? (states, SparseMatrix<T>.FromRows(rows))
            : throw new MarkovException(
                $"Row {Wording.Quote(states[uneven].Name)} has "
                    + $"{Wording.Count(rows[uneven].Length, "entry", "entries")}, but the matrix has "
                    + $"{Wording.Count(rows.Length, "row")}. It needs one row and one column per state."
            );
    }

    /// <summary>The states come in the order in which the arrows first mention them.</summary>
    public static (StateSet States, SparseMatrix<T> Entries) FromArrows<TState, T>(
        IEnumerable<(TState From, TState To, T Weight)> arrows
    )
        where T : INumberBase<T>
    {
        var list = arrows.ToList();
        var states = StateSet.Declare(
            list.SelectMany(arrow => new[] { arrow.From, arrow.To }).DistinctBy(state => State.NameOf(state))
        );
        var entries = list.ConvertAll(arrow =>
            (Row: states.IndexOf(arrow.From!), Column: states.IndexOf(arrow.To!), arrow.Weight)
        );
        foreach (var ((i, j), _) in entries.CountBy(entry => (entry.Row, entry.Column)).Where(place => place.Value > 1))
        {
            throw new MarkovException(
                $"The arrow from {Wording.Quote(states[i].Name)} to {Wording.Quote(states[j].Name)} is "
                    + $"given twice. If both are meant, add them into one."
            );
        }

        return (states, SparseMatrix<T>.FromEntries(states.Count, entries));
    }

    /// <summary>
    /// Moves that lead to the same state add up, since a rule often reaches one state in several ways.
    /// </summary>
    public static (StateSet States, SparseMatrix<T> Entries) FromMoves<TState, T>(
        IEnumerable<TState> values,
        Func<TState, IEnumerable<(TState To, T Weight)>> moves
    )
        where T : INumberBase<T>
    {
        var (catalog, entries) = (StateCatalog<TState>.Of(values), new SparseBuilder<T>());
        var states = catalog.ToSet();
        for (var i = 0; i < catalog.Count; i++)
        {
            foreach (var (to, weight) in moves(catalog[i]))
            {
                if (!T.IsZero(weight))
                {
                    entries.Add(catalog.Find(to) is >= 0 and var j ? j : throw Outside(i, to), weight);
                }
            }

            entries.EndRow();
        }

        return (states, entries.ToMatrix());

        MarkovException Outside(int from, TState to) =>
            new(
                $"From {Wording.Quote(states[from].Name)} the rule leads to "
                    + $"{Wording.Quote(State.NameOf(to))}, which is not one of the states {states.Quoted()}. "
                    + $"Add that state, or stop the rule at the edge."
            );
    }

    public static (StateSet States, SparseMatrix<T> Entries) FromFunction<TState, T>(
        IEnumerable<TState> values,
        Func<TState, TState, T> entry
    )
        where T : INumberBase<T>
    {
        var list = values.ToList();
        return FromMoves(list, from => list.Select(to => (to, entry(from, to))));
    }
}
