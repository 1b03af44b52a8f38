using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using DoubleVector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace Markov;

/// <summary>Copies to Math.NET's types. Rows, columns and entries are in the order of the states.</summary>
public static class MathNetMethods
{
    /// <summary>P or Q as a Math.NET matrix, which is sparse if the chain is large.</summary>
    /// <exception cref="MarkovException">An entry depends on a symbol.</exception>
    public static Matrix<double> ToMathNet<T>(this Chain<T> chain)
        where T : INumberBase<T>
    {
        const int LargestDense = 500;
        var (size, entries) = (chain.States.Count, chain.EntriesAsDoubles());
        if (size <= LargestDense)
        {
            return CreateMatrix.DenseOfRowArrays(entries.ToRows());
        }

        var rowStarts = new int[size + 1];
        for (var i = 0; i < size; i++)
        {
            rowStarts[i + 1] = rowStarts[i] + entries.ColumnsOf(i).Length;
        }

        return Matrix<double>.Build.SparseFromCompressedSparseRowFormat(
            size,
            size,
            entries.NonzeroCount,
            rowStarts,
            [.. entries.Entries().Select(entry => entry.Column)],
            [.. entries.Entries().Select(entry => entry.Value)]
        );
    }

    /// <summary>The entries as a dense Math.NET matrix.</summary>
    /// <exception cref="MarkovException">An entry depends on a symbol.</exception>
    public static Matrix<double> ToMathNet<T>(this StateMatrix<T> matrix)
        where T : INumberBase<T> => CreateMatrix.DenseOfArray(matrix.ToDouble().ToArray());

    /// <summary>
    /// The entries as a Math.NET vector. Such a vector can be given back wherever a distribution is expected.
    /// </summary>
    /// <exception cref="MarkovException">An entry depends on a symbol.</exception>
    public static DoubleVector ToMathNet<T>(this StateVector<T> vector)
        where T : INumberBase<T> => CreateVector.DenseOfEnumerable(vector.ToDouble());
}
