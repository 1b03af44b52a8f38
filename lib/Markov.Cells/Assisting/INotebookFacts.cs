namespace Markov.Cells;

/// <summary>What completion needs that the source does not show. It may be asked while a cell runs.</summary>
internal interface INotebookFacts
{
    /// <summary>The value of a variable of an earlier cell, or null.</summary>
    object? Variable(string name);

    /// <summary>The texts that one of the course's calls takes as its first argument, such as the ids for Check.</summary>
    /// <param name="call">The name of a method of <c>Course</c> or <c>Homework</c>.</param>
    IEnumerable<string> NamesFor(string call);
}
