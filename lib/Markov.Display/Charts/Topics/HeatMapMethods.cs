using System.Globalization;
using System.Numerics;

namespace Markov.Display;

/// <summary>Matrices as grids of colour.</summary>
public static class HeatMapMethods
{
    private const int MostTiles = 50;
    private const int MostWritten = 12;
    private const int MostMaps = 12;

    /// <summary>The matrix with each entry shaded by its size: blue above 0 and red below.</summary>
    /// <exception cref="MarkovException">The entries are not numbers.</exception>
    public static Plot HeatMap<T>(this StateTable<T> matrix) =>
        Of(
            matrix.Title.ToString(),
            new(matrix.Corner ?? (matrix.IsTransposed ? "to" : "from"))
            {
                Categories = [.. matrix.Rows.Select(state => state.Name)],
            },
            new(matrix.Corner ?? (matrix.IsTransposed ? "from" : "to"))
            {
                Categories = [.. matrix.Columns.Select(state => state.Name)],
            },
            (i, j) => matrix.At(i, j)
        );

    /// <summary>The heat map of P, or of Q in continuous time.</summary>
    /// <exception cref="MarkovException">The chain is symbolic.</exception>
    public static Plot HeatMap<T>(this Chain<T> chain)
        where T : INumberBase<T> => chain.Matrix.HeatMap();

    /// <summary>Heat maps of powers of P in a row, on one scale: <c>weather.HeatMaps(1, 2, 4, 10)</c>.</summary>
    /// <exception cref="MarkovException">The chain is symbolic, or no powers are given.</exception>
    public static Figure HeatMaps<T>(this DiscreteChain<T> chain, params int[] powers)
        where T : INumberBase<T> => powers.Select(chain.Power).HeatMaps().Titled("Powers of P");

    /// <summary>Heat maps of several matrices in a row, on one scale.</summary>
    /// <exception cref="MarkovException">The entries are not numbers, or there are no matrices or too many.</exception>
    public static Figure HeatMaps<T>(this IEnumerable<StateTable<T>> matrices)
    {
        Plot[] maps = [.. matrices.Take(MostMaps + 1).Select(HeatMap)];
        return maps.Length is > 0 and <= MostMaps
            ? new Panels(maps, sharesColorScale: true)
            : throw new MarkovException(
                $"A row of heat maps takes from 1 to {MostMaps} matrices, as in HeatMaps(1, 2, 4)."
            );
    }

    internal static Plot Of(string title, Axis rows, Axis columns, Func<int, int, object?> entry)
    {
        var (down, across) = (rows.Categories!, columns.Categories!);
        if (down.Length == 0 || across.Length == 0)
        {
            throw new MarkovException("This matrix has no entries, so there is nothing to draw.");
        }

        Limits.RequireDense<double>(Math.Max(down.Length, across.Length), "A heat map");
        var block = (Math.Max(down.Length, across.Length) + MostTiles - 1) / MostTiles;
        var (rowBlocks, columnBlocks) = (
            Enumerable.Range(0, down.Length).Chunk(block).ToArray(),
            Enumerable.Range(0, across.Length).Chunk(block).ToArray()
        );
        double[][] values =
        [
            .. rowBlocks.Select(some => columnBlocks.Select(others => Largest(some, others, entry)).ToArray()),
        ];
        var texts = Math.Max(down.Length, across.Length) > MostWritten ? null : Texts(values, entry);
        double[] finite = [0, .. values.SelectMany(row => row).Where(double.IsFinite)];
        var isStochastic =
            finite.Min() == 0
            && (
                values.All(row => IsOne(row.Sum()))
                || values[0].Select((_, j) => values.Select(row => row[j]).Sum()).All(IsOne)
            );
        var grid = new HeatGrid(
            values,
            texts,
            finite.Min(),
            (isStochastic && texts is not null) || finite.Max() == 0 ? 1 : finite.Max()
        );
        var spec = new PlotSpec(
            columns with
            {
                Categories = Names(across, columnBlocks),
            },
            rows with
            {
                Categories = Names(down, rowBlocks),
                IsReversed = true,
            }
        )
        {
            HeatGrid = grid,
            IsSquare = true,
            Height = Math.Min(54 * values.Length, 440),
            Notes =
                block == 1
                    ? []
                    :
                    [
                        $"Each cell shows the largest entry in a block of {block} by {block}, "
                            + $"and is named after the block's first row and column.",
                    ],
        };
        var content =
            texts is not null && texts.Length * texts[0].Length <= 36
                ? string.Join("; ", texts.Select((row, i) => $"{down[i]}: {string.Join(", ", row)}"))
                : $"Entries range from {PlotText.Of(finite.Skip(1).DefaultIfEmpty().Min())} to "
                    + $"{PlotText.Of(finite.Skip(1).DefaultIfEmpty().Max())}";
        return new(
            spec,
            title,
            $"Heat map with {Wording.Count(down.Length, "row")} and "
                + $"{Wording.Count(across.Length, "column")}. {content}."
        );
    }

    private static bool IsOne(double sum) => Math.Abs(sum - 1) < 1e-9;

    private static string[] Names(string[] names, int[][] blocks) => [.. blocks.Select(block => names[block[0]])];

    private static double Largest(int[] rows, int[] columns, Func<int, int, object?> entry)
    {
        Work.Checkpoint();
        return rows.SelectMany(i =>
                columns.Select(j =>
                    entry(i, j) switch
                    {
                        null => double.NaN,
                        bool flag => flag ? 1 : 0,
                        var value => UserNumbers.One(value, "the matrix"),
                    }
                )
            )
            .MaxBy(Math.Abs);
    }

    /// <summary>
    /// Fractions if all are short, since a mixture is hard to compare; otherwise decimals, fewer in a finer grid.
    /// </summary>
    private static string[][] Texts(double[][] values, Func<int, int, object?> entry)
    {
        string[][] exact =
        [
            .. values.Select(
                (row, i) =>
                    row.Select(
                            (value, j) =>
                                entry(i, j) is IQuantity quantity ? quantity.Typeset().ToString() : Short(value, 3)
                        )
                        .ToArray()
            ),
        ];
        var (longest, places) = Math.Max(values.Length, values[0].Length) <= 8 ? (5, 3) : (4, 2);
        return exact.All(row => row.All(text => text.Length <= longest))
            ? exact
            : [.. values.Select(row => row.Select(value => Short(value, places)).ToArray())];
    }

    // A small entry is never written as 0, nor one near 1 as 1: those mean "impossible" and "certain".
    private static string Short(double value, int places)
    {
        var size = Math.Abs(value);
        var text = Digits(size, places);
        return (value < 0 ? "−" : "") + (text == "1" && Math.Abs(size - 1) > 1e-12 ? "≈1" : text);
    }

    private static string Digits(double size, int places) =>
        size switch
        {
            double.NaN => "–",
            double.PositiveInfinity => Decimals.Text(size),
            (> 0 and < 1e-3) or >= 1e5 => size.ToString("0e0", CultureInfo.InvariantCulture),
            < 0.01 => Rounded(size, 3),
            < 10 => Rounded(size, places),
            < 100 => Rounded(size, 1),
            _ => Rounded(size, 0),
        };

    private static string Rounded(double size, int places) =>
        size.ToString("0." + new string('#', places), CultureInfo.InvariantCulture);
}
