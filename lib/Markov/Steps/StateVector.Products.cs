namespace Markov;

public partial class StateVector<T>
{
    /// <summary>The row vector times a matrix: one step of the chain, if the matrix is P.</summary>
    public static StateVector<T> operator *(StateVector<T> vector, StateMatrix<T> matrix) =>
        vector.Like(matrix.Columns, Products.Multiply([vector.InOrderOf(matrix.Rows)], matrix.ToRows())[0]);
}
