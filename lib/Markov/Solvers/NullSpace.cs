using System.Numerics;

namespace Markov;

/// <summary>The solutions of Ax = 0, by Gauss–Jordan elimination with complete pivoting.</summary>
internal static class NullSpace
{
    /// <summary>A basis, each vector scaled so that its first nonzero entry is 1.</summary>
    /// <param name="rows">The square matrix A, which is overwritten.</param>
    /// <param name="size">How good a pivot a number is: 0 if it is zero or negligible.</param>
    /// <param name="least">The least number of solutions, for when rounding has hidden one.</param>
    public static IEnumerable<TNumber[]> Of<TNumber>(TNumber[][] rows, Func<TNumber, double> size, int least)
        where TNumber : INumberBase<TNumber>
    {
        var (unused, free) = (Enumerable.Range(0, rows.Length).ToList(), Enumerable.Range(0, rows.Length).ToList());
        var pivotRows = new Dictionary<int, TNumber[]>();
        while (free.Count > least)
        {
            Work.Checkpoint();
            var (r, c) = unused.SelectMany(i => free.Select(j => (i, j))).MaxBy(place => size(rows[place.i][place.j]));
            var (pivotRow, pivot) = (rows[r], rows[r][c]);
            if (size(pivot) == 0)
            {
                break;
            }

            free.ForEach(j => pivotRow[j] /= pivot);
            foreach (var row in rows.Where(row => row != pivotRow))
            {
                var factor = row[c];
                free.ForEach(j => row[j] = Limits.Bounded(row[j] - (factor * pivotRow[j])));
            }

            unused.Remove(r);
            free.Remove(c);
            pivotRows[c] = pivotRow;
        }

        return free.Select(Solution);

        // One free unknown is 1 and the others are 0. Each pivot's row then gives its unknown.
        TNumber[] Solution(int chosen)
        {
            var x = Array.ConvertAll(rows, _ => TNumber.Zero);
            x[chosen] = TNumber.One;
            foreach (var (j, row) in pivotRows)
            {
                x[j] = -row[chosen];
            }

            var first = x.First(entry => size(entry) > 0);
            return Array.ConvertAll(x, entry => entry / first);
        }
    }
}
