using System.Numerics;

namespace Markov;

/// <summary>Full matrices as arrays of rows.</summary>
internal static class Dense
{
    public static T[][] Create<T>(int rows, int columns, Func<int, int, T> entry)
    {
        var result = new T[rows][];
        for (var i = 0; i < rows; i++)
        {
            result[i] = new T[columns];
            for (var j = 0; j < columns; j++)
            {
                result[i][j] = entry(i, j);
            }
        }

        return result;
    }

    public static T[][] Identity<T>(int size)
        where T : INumberBase<T> => Create(size, size, (i, j) => i == j ? T.One : T.Zero);

    public static T[][] Multiply<T>(T[][] left, T[][] right)
        where T : INumberBase<T>
    {
        if (Tuning.Applies<T>(Math.Min(left.Length, right.Length)))
        {
            return (T[][])
                (object)
                    Kernel
                        .Product(
                            Panel<double>.Of((double[][])(object)left),
                            Panel<double>.Of((double[][])(object)right)
                        )
                        .ToRows();
        }

        var product = Create(left.Length, right.Length == 0 ? 0 : right[0].Length, (_, _) => T.Zero);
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

    // Column k of the left meets row k of the right. Counting first lets a product that is too long be refused at once.
    private static void RequireAffordable<T>(T[][] left, T[][] right)
        where T : INumberBase<T>
    {
        var budget = new WorkBudget<T>();
        for (var k = 0; Arithmetic<T>.IsExact && k < right.Length; k++)
        {
            T[] column = [.. left.Select(row => row[k]).Where(entry => !T.IsZero(entry))],
                filled = [.. right[k].Where(entry => !T.IsZero(entry))];
            budget.Spend(
                (double)column.Length * filled.Length,
                column.Concat(filled).Append(T.Zero).MaxBy(Limits.Effort)!
            );
        }
    }
}
