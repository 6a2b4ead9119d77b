shared void run()=>print( "hello" );
