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
}
