using System.Reflection;
using System.Runtime.Loader;

namespace Markov.Hosting;

/// <summary>
/// Loads the kit into the engine as setup.csx does, for what runs before that script. A library that was not loaded
/// when a cell first named it would be loaded again for the cell, with types of its own.
/// </summary>
internal static class LoadedKit
{
    private static readonly Lazy<Assembly[]> Loaded = new(LoadAll);

    public static IReadOnlyList<Assembly> Load() => Loaded.Value;

    private static Assembly[] LoadAll()
    {
        // Plotly.NET asks for a slightly newer FSharp.Core than the engine's, and works with the engine's.
        var fsharpCore = Assembly.Load("FSharp.Core");
        AppDomain.CurrentDomain.AssemblyResolve += (_, wanted) =>
            new AssemblyName(wanted.Name).Name == "FSharp.Core" ? fsharpCore : null;

        var libraries = Directory.GetFiles(Path.GetDirectoryName(typeof(LoadedKit).Assembly.Location)!, "*.dll");
        return [.. libraries.Select(AssemblyLoadContext.Default.LoadFromAssemblyPath)];
    }
}
