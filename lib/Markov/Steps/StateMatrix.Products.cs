namespace Markov;

public sealed partial class StateMatrix<T>
{
    /// <summary>The matrix product.</summary>
    public static StateMatrix<T> operator *(StateMatrix<T> left, StateMatrix<T> right) =>
        new(
            left.Rows,
            right.Columns,
            Products.Multiply(left.ToRows(), right.InOrderOf(left.Columns, right.Columns)),
            "Product"
        )
        {
            IsTransposed = left.IsTransposed && right.IsTransposed,
        };

    /// <summary>The matrix times a column vector: one step of the chain, if the matrix is in column form.</summary>
    public static StateVector<T> operator *(StateMatrix<T> matrix, StateVector<T> vector) =>
        vector * matrix.Transpose();
}
