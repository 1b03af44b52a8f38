using System.Runtime.Loader;
using Markov.Kernel;

if (args is not [var engine, var connectionFile, ..])
{
    Console.Error.WriteLine("An editor starts this program, as: Markov.Kernel ENGINE CONNECTION_FILE");
    return 2;
}

// Only NetMQ is installed beside the front. The course's libraries are in the kit, and the C# parser is the engine's.
string[] folders = [Path.Combine(AppContext.BaseDirectory, ".."), Path.Combine(engine, "..")];
AssemblyLoadContext.Default.Resolving += (context, wanted) =>
    folders
        .Select(folder => Path.GetFullPath(Path.Combine(folder, $"{wanted.Name}.dll")))
        .Where(File.Exists)
        .Select(context.LoadFromAssemblyPath)
        .FirstOrDefault();

return KernelProcess.Run(engine, connectionFile);
