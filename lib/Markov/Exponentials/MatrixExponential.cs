using System.Numerics;

namespace Markov;

/// <summary>
/// exp(A) = Σ Aᵏ/k! for any square matrix, by summing the series for A/2ˢ and squaring s times. The error is small
/// beside the largest entry. For a generator, <c>chain.TransitionAt(t)</c> also keeps the digits of the smallest.
/// </summary>
public static partial class MatrixExponential
{
    internal const int MostStates = 500;

    // With a norm of at most 1/2, the first term left out is below 1e-21.
    private const int Terms = 18;

    /// <summary>The exponential of an array of rows.</summary>
    /// <inheritdoc cref="Of(string)"/>
    public static StateMatrix<double> Of(double[][] matrix) => Of(ChainInput.FromRows(matrix, null));

    /// <summary>The exponential of a matrix that was computed, such as Qᵀt.</summary>
    /// <inheritdoc cref="Of(string)"/>
    public static StateMatrix<double> Of<T>(StateMatrix<T> matrix)
        where T : INumberBase<T>
    {
        double[][] rows = [.. matrix.Rows.Select(state => matrix.Row(state).ToDouble().InOrderOf(matrix.Rows))];
        var result = Of(ChainInput.FromRows(rows, matrix.Rows));
        return new(result.Rows, result.Columns, result.At, result.Title)
        {
            IsTransposed = matrix.IsTransposed,
            Corner = matrix.Corner,
        };
    }

    /// <summary>I, A, A²/2!, A³/3!, … without end, each with the sum so far.</summary>
    internal static IEnumerable<(T[][] Term, T[][] Sum)> Series<T>(T[][] matrix)
        where T : INumberBase<T>
    {
        var size = matrix.Length;
        var (term, sum) = (Dense.Identity<T>(size), Dense.Identity<T>(size));
        for (var k = T.One; ; k++)
        {
            yield return (term, sum);
            var product = Products.Multiply(term, matrix);
            term = Dense.Create(size, size, (i, j) => product[i][j] / k);
            sum = Dense.Create(size, size, (i, j) => sum[i][j] + term[i][j]);
        }
    }

    internal static double[][] ScaleAndSquare(double[][] matrix, int terms, int squarings)
    {
        var scaled = Dense.Create(matrix.Length, matrix.Length, (i, j) => Math.ScaleB(matrix[i][j], -squarings));
        var result = Series(scaled).ElementAt(terms - 1).Sum;
        for (var done = 0; done < squarings; done++)
        {
            result = Products.Multiply(result, result);
        }

        return result;
    }

    internal static bool IsFinite(double[][] matrix) => matrix.All(row => row.All(double.IsFinite));

    private static StateMatrix<double> Of((StateSet States, SparseMatrix<double> Entries) input)
    {
        Require.Count(input.States.Count, "rows", 1, MostStates);
        var rows = input.Entries.ToRows();
        var norm = rows.Max(row => Require.Finite(row.Sum(Math.Abs), "size of a row of this matrix"));
        var result = ScaleAndSquare(rows, Terms, squarings: (int)Math.Max(0, Math.Ceiling(Math.Log2(norm)) + 1));
        return IsFinite(result)
            ? new(input.States, input.States, result, "Matrix exponential") { Corner = "" }
            : throw new MarkovException(
                "This exponential overflows a double (1e308). "
                    + "If the matrix is a generator times t, use the chain's TransitionAt(t)."
            );
    }
}
