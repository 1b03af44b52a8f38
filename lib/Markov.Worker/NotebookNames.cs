using System.Diagnostics.CodeAnalysis;

namespace Markov.Worker;

/// <summary>
/// Stand-ins for what cells find in the kernel and in the course's checks, so that a cell that uses them still runs.
/// </summary>
[SuppressMessage("Naming", "CA1708", Justification = "The kernel has both display and Display.")]
public static class NotebookNames
{
    /// <summary>Stands where an answer will go.</summary>
    public static NotImplementedException ToDo => new("This part is still to do.");

    /// <summary>Shows nothing: nobody is looking.</summary>
    public static object? display(object? value) => value;

    /// <inheritdoc cref="display"/>
    public static object? Display(this object? value, params string[] mimeTypes) => (value, mimeTypes);

    /// <summary>Checks nothing: a worker knows no answers.</summary>
    public static object? Check(string id, object? answer) => (id, answer);

    /// <inheritdoc cref="Check"/>
    public static object? Hint(string id) => id;
}
