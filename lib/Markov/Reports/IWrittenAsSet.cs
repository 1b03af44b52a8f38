using System.Collections;

namespace Markov;

/// <summary>A collection that a formula shows between braces, where any other has parentheses.</summary>
internal interface IWrittenAsSet : IEnumerable;
