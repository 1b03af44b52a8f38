namespace Markov;

public static partial class MatrixExponential
{
    /// <summary>The exponential of a pasted table, or of a literal such as <c>"[0 0; 0 -4]"</c>.</summary>
    /// <exception cref="MarkovException">
    /// The matrix is not square or has more than 500 rows, or the result overflows.
    /// </exception>
    public static StateMatrix<double> Of(string matrix) => Of(TypedTable.Read<double>(matrix, null));
}
