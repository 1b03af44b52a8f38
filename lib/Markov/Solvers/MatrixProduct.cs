using System.Numerics;

namespace Markov;

/// <summary>The product of two full matrices, in any type of number.</summary>
internal static class MatrixProduct
{
    public static T[][] Of<T>(T[][] left, T[][] right)
        where T : INumberBase<T>
    {
        var product = Dense.Create(left.Length, right.Length == 0 ? 0 : right[0].Length, (_, _) => T.Zero);
        RequireAffordable(left, right);
        for (var i = 0; i < left.Length; i++)
        {
            Work.Checkpoint();
            var row = product[i];
            for (var k = 0; k < right.Length; k++)
            {
                var (factor, source) = (left[i][k], right[k]);
                if (T.IsZero(factor))
                {
                    continue;
                }

                for (var j = 0; j < row.Length; j++)
                {
                    if (!Arithmetic<T>.IsExact || !T.IsZero(source[j]))
                    {
                        row[j] = Limits.Bounded(row[j] + (factor * source[j]));
                    }
                }
            }
        }

        return product;
    }

    /// <summary>
    /// A product of stochastic matrices with each row's sum put back to 1. Otherwise each squaring in doubles would
    /// double the rounding error in that sum.
    /// </summary>
    public static T[][] Rescaled<T>(T[][] product)
        where T : INumberBase<T> => Arithmetic<T>.IsExact ? product : Array.ConvertAll(product, DividedBySum);

    private static T[] DividedBySum<T>(T[] row)
        where T : INumberBase<T>
    {
        var sum = Arithmetic<T>.Sum(row);
        return Array.ConvertAll(row, value => value / sum);
    }

    // Column k of the left meets row k of the right. Counting first lets a product that is too long be refused at once.
    private static void RequireAffordable<T>(T[][] left, T[][] right)
        where T : INumberBase<T>
    {
        var budget = new WorkBudget<T>();
        for (var k = 0; Arithmetic<T>.IsExact && k < right.Length; k++)
        {
            T[] column = [.. left.Select(row => row[k]).Where(entry => !T.IsZero(entry))];
            T[] filled = [.. right[k].Where(entry => !T.IsZero(entry))];
            var longest = column.Concat(filled).Append(T.Zero).MaxBy(Limits.Effort)!;
            budget.Spend((double)column.Length * filled.Length, longest);
        }
    }
}
