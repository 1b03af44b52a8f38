using System.Numerics;

namespace Markov;

/// <summary>det(xI − A), whose roots are the eigenvalues of A.</summary>
internal static class CharacteristicPolynomial
{
    /// <summary>
    /// Its coefficients, and those of the adjugate of xI − A, both from the highest power down (the Faddeev–LeVerrier
    /// recursion).
    /// </summary>
    public static (T[] Coefficients, T[][][] Adjugate) Of<T>(SparseMatrix<T> matrix)
        where T : INumberBase<T>
    {
        List<T> coefficients = [T.One];
        List<T[][]> adjugate = [];
        var rows = Dense.Identity<T>(matrix.Size);
        for (var k = 1; k <= matrix.Size; k++)
        {
            Work.Checkpoint();
            adjugate.Add(rows);
            rows = Array.ConvertAll(rows, matrix.LeftMultiply);
            coefficients.Add(-Arithmetic<T>.Sum(rows.Select((row, i) => row[i])) / T.CreateChecked(k));
            for (var i = 0; i < matrix.Size; i++)
            {
                rows[i][i] += coefficients[^1];
            }
        }

        return ([.. coefficients], [.. adjugate]);
    }

    /// <summary>The factors that hold x, each as its coefficients of 1, x, x², … and with its power.</summary>
    /// <param name="coefficients">The polynomial, from the highest power down.</param>
    public static IEnumerable<(Symbolic[] Factor, int Power)> Factors(Symbolic[] coefficients)
    {
        const string Unknown = "#";
        var whole = coefficients.Aggregate((sum, coefficient) => (sum * Symbolic.Named(Unknown)) + coefficient);
        return Factoring
            .Of(whole.Numerator)
            .Factors.Where(part => part.Factor.DegreeIn(Unknown) > 0)
            .Select(part => (Array.ConvertAll(part.Factor.CoefficientsIn(Unknown), Symbolic.Of), part.Power));
    }
}
