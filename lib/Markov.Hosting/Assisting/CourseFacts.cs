using Markov.Cells;
using Markov.Exercises;

namespace Markov.Hosting;

/// <summary>What completion needs to know of a notebook whose cells run in this process.</summary>
/// <param name="variable">Gives a variable's value by its name, or null.</param>
internal sealed class CourseFacts(Func<string, object?> variable) : INotebookFacts
{
    public object? Variable(string name) => variable(name);

    public IEnumerable<string> NamesFor(string call) => CourseNames.For(call);
}
