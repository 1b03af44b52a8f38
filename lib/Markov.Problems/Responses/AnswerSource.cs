using System.Runtime.CompilerServices;

namespace Markov.Problems;

/// <summary>What a host has found in the source of one call of <c>Check</c> or <c>Answer</c>.</summary>
internal interface ISourceNotes
{
    /// <summary>Null if no tuple in the answer has names.</summary>
    TupleNames? Names { get; }

    /// <summary>Asked once the response is taken down, since that may run the student's code.</summary>
    IReadOnlyList<WholeDivision> LostFractions();
}

/// <summary>What the source of an answer says that its value does not.</summary>
internal static class AnswerSource
{
    // By the identity of the string. The notes then reach their own call and no other, whatever the answer's
    // expression throws or awaits.
    private static readonly ConditionalWeakTable<string, ISourceNotes> NotesById = [];

    [ThreadStatic]
    private static ISourceNotes? current;

    /// <summary>The notes on the answer that this thread is handing in, if there are any.</summary>
    public static ISourceNotes? Current => current;

    /// <summary>A copy of an id that carries notes to the call that it is given to.</summary>
    public static string Attach(string id, ISourceNotes notes)
    {
        // All empty strings are one object.
        if (string.IsNullOrEmpty(id))
        {
            return id;
        }

        var copy = new string(id.AsSpan());
        NotesById.Add(copy, notes);
        return copy;
    }

    /// <summary>Takes an answer, with the notes on its id in force.</summary>
    /// <param name="id">The id, as the call was given it.</param>
    /// <param name="take">Takes the answer down, and annotates it.</param>
    /// <param name="tuple">The answer as it is written in the call, if it is a tuple.</param>
    public static T HandIn<T>(string? id, Func<T> take, string? tuple = null)
    {
        var outer = current;
        current = tuple is null ? NotesOn(id) : new WrittenTuple(tuple, NotesOn(id));
        try
        {
            return take();
        }
        finally
        {
            current = outer;
        }
    }

    /// <summary>The response that is being handed in under an id, with its tuples' names and its lost fractions.</summary>
    public static Response Annotate(string id, Response response) => Annotate(current ?? NotesOn(id), response);

    /// <summary>The same, for a response that is taken down after its call has returned.</summary>
    public static Response Annotate(ISourceNotes? notes, Response response)
    {
        if (notes is null || response is Response.Blank or Response.Divided)
        {
            return response;
        }

        var named = notes.Names?.ApplyTo(response) ?? response;
        var lost = notes.LostFractions();
        if (lost.Count == 0)
        {
            return named;
        }

        // What a function divided comes from the inputs of some trial, which may be hidden.
        return new Response.Divided(named, response is Response.Calls ? [.. lost.Select(one => one.Unseen())] : lost);
    }

    private static ISourceNotes? NotesOn(string? id) =>
        id is not null && NotesById.TryGetValue(id, out var notes) ? notes : null;
}
