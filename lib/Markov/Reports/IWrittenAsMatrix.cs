using System.Collections;

namespace Markov;

/// <summary>A table that stands in a formula as a matrix, without its labels.</summary>
internal interface IWrittenAsMatrix
{
    IEnumerable<IEnumerable> MatrixRows();
}
