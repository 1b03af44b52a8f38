using System.Numerics;

namespace Markov;

/// <summary>A matrix as it was written, which becomes a chain of either kind or a table of counts.</summary>
internal sealed class WrittenMatrix<T>
    where T : INumberBase<T>
{
    private readonly MatrixCells table;
    private readonly List<(int Row, int Column, TextCell Cell)> cells;
    private readonly HashSet<int> blankDiagonal;
    private readonly List<string> notes;

    public WrittenMatrix(MatrixCells table, IEnumerable<object>? states, bool areCounts = false)
    {
        (this.table, notes) = (table, [.. table.Notes]);
        var names = states ?? table.Names;
        States = names is null ? StateSet.Numbered(table.Size) : StateSet.Declare(names);
        if (States.Count != table.Size || table.Names?.All(States.Contains) == false)
        {
            throw new MarkovException(
                table.Names is null
                    ? $"The matrix has {Wording.Count(table.Size, "row")}, "
                        + $"but {Wording.Count(States.Count, "state is", "states are")} named. Give one name per row."
                    : $"The table names the states {Wording.List(table.Names.Select(Wording.Quote))}, "
                        + $"but `states` lists {States.Quoted()}. Give the same names, or leave `states` out."
            );
        }

        if (table.Numbers is (SparseMatrix<T> numbers, var hasDiagonal))
        {
            (Entries, cells, blankDiagonal) = (
                numbers,
                [],
                [.. Enumerable.Range(0, table.Size).Where(i => !hasDiagonal[i])]
            );
            return;
        }

        int[] place = [.. table.Names?.Select(States.IndexOf) ?? Enumerable.Range(0, table.Size)];
        cells = table.Cells.ConvertAll(entry => (place[entry.Row], place[entry.Column], entry.Cell));
        blankDiagonal =
        [
            .. Enumerable
                .Range(0, table.Size)
                .Except(cells.Where(entry => entry.Row == entry.Column).Select(entry => entry.Row)),
        ];
        var style = new NumberStyle(cells.Select(entry => entry.Cell.Raw), table.Separator, areCounts);
        Entries = SparseMatrix<T>.FromEntries(
            table.Size,
            cells.Select(entry => (entry.Row, entry.Column, style.Read<T>(entry.Cell)))
        );
        if (
            Entries is SparseMatrix<Fraction> exact
            && FloatingExport.Mend(exact, cells, notes) is SparseMatrix<T> mended
        )
        {
            Entries = mended;
        }
    }

    public StateSet States { get; }

    public SparseMatrix<T> Entries { get; }

    public DiscreteChain<T> ToDiscrete(MatrixOptions options) =>
        table.IsContinuous == true
            ? throw new MarkovException(
                "This table holds rates, not probabilities. Read it as a continuous-time chain."
            )
            : Located(T.One, options, () => new DiscreteChain<T>(States, Entries, options with { Notes = notes }));

    /// <summary>The continuous-time chain. A blank on the diagonal is worked out from the rest of its row.</summary>
    public ContinuousChain<T> ToContinuous(MatrixOptions options)
    {
        var byRows = options.ByColumns ? Entries.Transpose() : Entries;
        var filled = new SparseMatrix<T>(States.Count, i =>
            blankDiagonal.Contains(i) ? byRows.Row(i).Append((i, -byRows.RowSum(i))) : byRows.Row(i)
        );
        var chain = Located(T.Zero, options, () =>
            Generator.Check(States, options.ByColumns ? filled.Transpose() : filled, options)
        );
        return new(States, chain.Entries) { Notes = [.. notes, .. chain.Notes] };
    }

    /// <summary>
    /// A chain of the kind that the table declares, or else that its sums show: 1 for P, and 0 for Q.
    /// </summary>
    public Chain<T> ToChain(MatrixOptions discrete, MatrixOptions continuous)
    {
        var lines = discrete.ByColumns ? Entries.Transpose() : Entries;
        double[] diagonal = [.. Enumerable.Range(0, States.Count).Select(i => Arithmetic<T>.ToDouble(lines[i, i]))];
        var ones = CountSums(lines, 1);
        if (
            table.IsContinuous
            ?? (lines.NonzeroCount == 0 || (diagonal.Any(value => value < 0) && 2 * ones <= States.Count))
        )
        {
            return ToContinuous(continuous);
        }

        if (table.IsContinuous is not null || blankDiagonal.Count == 0 || diagonal.Any(value => value != 0))
        {
            return ToDiscrete(discrete);
        }

        // Without a diagonal, the sums are the rates of leaving or they are 1. A table that is nearly P is taken for a
        // faulty P.
        var nearlyP =
            ones == States.Count
            || (
                (ones > 0 || CountSums(lines.Transpose(), 1) == States.Count)
                && lines.Entries().All(entry => Arithmetic<T>.ToDouble(entry.Value) <= 1)
            );
        if (nearlyP || CountSums(lines, 100) == States.Count || cells.Exists(entry => entry.Cell.Text.EndsWith('%')))
        {
            return ToDiscrete(discrete);
        }

        notes.Add("The diagonal is blank and the rows do not sum to 1, so the entries were read as rates.");
        return ToContinuous(continuous);
    }

    public Estimate ToEstimate()
    {
        foreach (
            var (_, _, cell) in cells.Where(entry =>
                !Estimate.IsCount(Arithmetic<Fraction>.From(Entries[entry.Row, entry.Column]))
            )
        )
        {
            throw cell.Fault($"{Wording.Quote(cell.Text)} is not a count: {Estimate.CountRule}");
        }

        return Estimate.FromCounts((States, Entries.Map((_, _, count) => Arithmetic<Fraction>.From(count))), notes);
    }

    private static int CountSums(SparseMatrix<T> matrix, double total) =>
        Enumerable
            .Range(0, matrix.Size)
            .Count(i => Math.Abs(Arithmetic<T>.ToDouble(matrix.RowSum(i)) - total) < 0.03 * total);

    /// <summary>
    /// Puts the line of the first faulty row, or the place of a negative entry, before a message about a file.
    /// </summary>
    private TChain Located<TChain>(T total, MatrixOptions options, Func<TChain> build)
    {
        try
        {
            return build();
        }
        catch (MarkovException error) when (table.IsFile)
        {
            var isRate = T.IsZero(total);
            foreach (
                var (_, _, cell) in cells.Where(entry =>
                    (!isRate || entry.Row != entry.Column) && Arithmetic<T>.IsNegative(Entries[entry.Row, entry.Column])
                )
            )
            {
                throw cell.Fault(error.Message);
            }

            var faulty = Generator
                .RowsNotSummingTo(total, options.ByColumns ? Entries.Transpose() : Entries)
                .Where(i => !isRate || !blankDiagonal.Contains(i))
                .FirstOrDefault(-1);
            foreach (var (_, _, cell) in cells.Where(entry => (options.ByColumns ? entry.Column : entry.Row) == faulty))
            {
                throw options.ByColumns
                    ? cell.Fault(error.Message)
                    : new MarkovException($"Line {cell.Line}: {error.Message}", error);
            }

            throw;
        }
    }
}
